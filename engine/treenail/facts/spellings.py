"""Keys and choices as a file may write them: in another language, or with a unit."""

import re
from collections.abc import Collection, Iterable

from treenail.reading.document import Scalar, Tree
from treenail.reading.spelling import find_name, fold
from treenail.wording import Language

_WITH_UNIT = re.compile(r"([^\[]+)\[([^\]]+)\]\s*")
_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def find_key(written: str, keys: Collection[str], languages: Iterable[Language]) -> str | None:
    spellings = ((key, one) for lang in languages for key in keys for one in lang.keys.get(key, ()))
    return find_name(written, keys) or _only(written, spellings)


def find_choice(
    written: str, choices: Collection[str], languages: Iterable[Language]
) -> str | None:
    """A choice may be written as a report prints it."""
    spellings = ((one, lang.phrases.get(one, one)) for lang in languages for one in choices)
    return find_name(written, choices) or _only(written, spellings)


def without_unit(written: str, value: Tree) -> tuple[str, Tree]:
    """`N [MN]: 1.2` is `N: 1.2 MN`."""
    if isinstance(value, Scalar) and value.text and (match := _WITH_UNIT.fullmatch(written)):
        return match[1].strip(), Scalar(value.place, f"{value.text} {match[2]}")
    return written, value


def _only(written: str, spellings: Iterable[tuple[str, str]]) -> str | None:
    wanted = fold(written).translate(_SPELT_OUT)
    found = {name for name, one in spellings if fold(one).translate(_SPELT_OUT) == wanted}
    return found.pop() if len(found) == 1 else None
