"""YAML to ``Node`` trees, within limits on size, depth and aliases. No tag is ever run."""

from collections.abc import Iterator
from pathlib import Path

import yaml

from xiangyin._errors import InputError
from xiangyin._files.decoding import read_text
from xiangyin._language.node import Node
from xiangyin._limits import MAX_YAML_BYTES, MAX_YAML_DEPTH, MAX_YAML_NODES

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")


def read_yaml(path: Path) -> Node:
    """Read a YAML file whose values remember their lines."""
    if path.is_file() and path.stat().st_size > MAX_YAML_BYTES:
        raise InputError(f"{path}: larger than {MAX_YAML_BYTES >> 20} MB; move lists to tables")
    text = read_text(path)
    try:
        return _Builder(path, yaml.parse(text, _LOADER)).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        tabbed = "\t" in "".join(text.split("\n")[line - 1 : line])
        hint = "; indent with spaces, not tabs" if tabbed else ""
        raise InputError(f"{path}:{line}: not valid YAML: {error.problem}{hint}") from None
    except yaml.YAMLError as error:
        raise InputError(f"{path}: not valid YAML: {str(error).splitlines()[0]}") from None


class _Builder:
    """Builds nodes from parser events, so that a file is refused as soon as it passes a limit."""

    def __init__(self, path: Path, events: Iterator[yaml.Event]) -> None:
        self._path = path
        self._events = events
        self._anchors: dict[str, tuple[Node, int]] = {}  # each with its number of nodes
        self._count = 0

    def document(self) -> Node:
        roots = [
            self._node(event, 0) for event in self._events if isinstance(event, yaml.NodeEvent)
        ]
        roots = [root for root in roots if root.value is not None]
        if len(roots) > 1:
            roots[1].fail("a second YAML document; keep one to a file")
        return roots[0] if roots else Node(None, self._path, 1)

    def _node(self, event: yaml.NodeEvent, depth: int) -> Node:
        here = Node(None, self._path, event.start_mark.line + 1 if event.start_mark else 1)
        if depth > MAX_YAML_DEPTH:
            here.fail(f"nested more than {MAX_YAML_DEPTH} deep")
        before = self._count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                here.fail(f"the alias *{event.anchor} has no finished anchor before it")
            node, size = self._anchors[event.anchor]
            self._count += size
        else:
            self._count += 1
            node = Node(self._value(event, here, depth), here.file, here.line)
            if event.anchor:
                self._anchors[event.anchor] = node, self._count - before
        if self._count > MAX_YAML_NODES:
            here.fail(f"more than {MAX_YAML_NODES:,} values, with aliases expanded")
        return node

    def _value(
        self, event: yaml.NodeEvent, here: Node, depth: int
    ) -> str | list[Node] | dict[str, Node] | None:
        if (tag := getattr(event, "tag", None)) not in (None, "!", "tag:yaml.org,2002:str"):
            here.fail(f"YAML tags are not allowed: {tag}")
        if isinstance(event, yaml.ScalarEvent):
            return None if not event.style and event.value in _NULLS else event.value
        children = []
        while isinstance(child := next(self._events), yaml.NodeEvent):
            children.append(self._node(child, depth + 1))
        return children if isinstance(event, yaml.SequenceStartEvent) else _pairs(children)


def _pairs(children: list[Node]) -> dict[str, Node]:
    """A mapping from alternating keys and values, with YAML's ``<<`` merges applied."""
    merged: dict[str, Node] = {}
    pairs: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        name = key.text()
        if name == "<<":
            for other in value.items():
                merged = other.mapping() | merged
        elif name in pairs:
            key.fail(f"the key {name!r} is given twice (also on line {pairs[name].line})")
        else:
            pairs[name] = Node(value.value, key.file, key.line)
    return merged | pairs
