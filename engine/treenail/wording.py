"""The language that results are worded in. As with gettext, the English text is the key."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    decimal_sign: str = "."
    phrases: Mapping[str, str] = field(default_factory=dict)


ENGLISH = Language("en")
_spoken = ContextVar("language", default=ENGLISH)


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """For this thread alone: a pool's threads must be told again."""
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)


def spoken() -> Language:
    return _spoken.get()


def say(text: str, /, **parts: object) -> str:
    """The text in the spoken language, with `parts` in its braces. Never pass a user's text."""
    pattern = _spoken.get().phrases.get(text, text)
    return pattern.format_map(parts) if parts else pattern


def figures(text: str) -> str:
    """Numbers with the spoken language's decimal sign. The text must hold no name or clause."""
    sign = _spoken.get().decimal_sign
    return text if sign == "." else _DECIMAL_POINT.sub(sign, text)
