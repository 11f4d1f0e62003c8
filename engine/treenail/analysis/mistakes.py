"""A truss is read in steps, and each reports all its problems before the next begins."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from treenail.reading.problems import InputError, Mistake, Place, Problem


@contextmanager
def gathering(problems: list[Problem], place: Place, subject: str) -> Iterator[None]:
    try:
        yield
    except Mistake as mistake:
        problems.append(mistake.at(place, subject))


def refuse(problems: Iterable[Problem]) -> None:
    if (error := InputError(problems)).problems:
        raise error
