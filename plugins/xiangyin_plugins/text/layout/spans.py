"""Where ``marks`` finds ``SpanText``."""

from xiangyin_plugins.toolkit.spans import SpanText

__all__ = ["SpanText"]
