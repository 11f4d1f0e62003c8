"""The three types of value: a number with its unit, a flag, and a word from a list."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from treenail.language.units import Unit


@dataclass(frozen=True)
class Number:
    unit: Unit
    named: Mapping[str, float] = field(default_factory=dict)
    """Values that have a name, as `continuous` is an infinite end distance."""

    def __str__(self) -> str:
        return self.unit.symbol or "a pure number"


@dataclass(frozen=True)
class Flag:
    def __str__(self) -> str:
        return "true or false"


@dataclass(frozen=True)
class Word:
    choices: tuple[str, ...] = ()
    """Empty for words that are only shown, such as the name of a failure mode."""

    def __str__(self) -> str:
        return f"one of {', '.join(self.choices)}" if self.choices else "a word"


Type: TypeAlias = Number | Flag | Word


@dataclass(frozen=True, eq=False, repr=False)
class Vocabulary:
    """Numbers the words of a rulebook, so that columns of words are arrays of numbers too."""

    _codes: dict[str, int] = field(default_factory=dict)
    _words: list[str] = field(default_factory=list)

    def code(self, word: str) -> float:
        if word not in self._codes:
            # Safe without a lock: if two threads add a word, both get its first place.
            self._words.append(word)
            self._codes[word] = self._words.index(word)
        return self._codes[word]

    def word(self, code: float) -> str:
        return self._words[int(code)]
