"""The ZIP archives of XML that office documents and e-books are."""

from xiangyin_plugins.toolkit.archives._archive import Archive

__all__ = ["Archive"]
