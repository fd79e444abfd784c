"""Translation of user-facing text, without Qt: the plugin supplies the translator."""

from __future__ import annotations

from typing import Callable

_translator: Callable[[str], str] = str


def set_translator(translator: Callable[[str], str]) -> None:
    """Route every later `tr` call through `translator`; `str` restores English."""
    global _translator
    _translator = translator


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its `{placeholders}`.

    `text` must be a string literal, or extraction cannot find it.
    """
    translated = _translator(text)
    return translated.format(**values) if values else translated
