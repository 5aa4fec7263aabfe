"""Reading users' files and writing results, for plugins."""

from xiangyin._atomic import atomic_file, atomic_folder, write_text
from xiangyin._decoding import decode, read_rows, read_text
from xiangyin._language.yamlfile import read_yaml
from xiangyin._store import check_header, load_model, refusing_damage, save_model
from xiangyin._voices import find_voice, installed_voices, read_manifest

__all__ = [
    "atomic_file",
    "atomic_folder",
    "check_header",
    "decode",
    "find_voice",
    "installed_voices",
    "load_model",
    "read_manifest",
    "read_rows",
    "read_text",
    "read_yaml",
    "refusing_damage",
    "save_model",
    "write_text",
]
