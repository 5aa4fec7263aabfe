"""``units.yaml``, read once."""

from functools import cache
from pathlib import Path

from xiangyin.files import read_yaml
from xiangyin.plugin import Node


@cache
def facts() -> Node:
    return read_yaml(Path(__file__).with_name("units.yaml"))
