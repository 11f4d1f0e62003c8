"""Characteristic load cases combined for a limit state. The factors come from rules."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from treenail.facts.graph import FactGraph
from treenail.facts.nodes import Node
from treenail.inference.evaluation import Evaluation
from treenail.language.columns import Array, Cell
from treenail.language.types import Word
from treenail.reading.problems import InputError, Problem
from treenail.rulebook.book import Rulebook
from treenail.wording import Phrase, figures

MOST_COMBINATIONS = 20_000
_FACTOR = re.compile(r"(?:^| \+ )[\d.]+ ")


class CombinationName(Phrase):
    """Its factors take the spoken decimal sign, and the names of its load cases do not."""

    def translated(self) -> str:
        return _FACTOR.sub(lambda factor: figures(factor[0]), self)


class Factors(NamedTuple):
    """The values of a load case that serve as its factors."""

    full: str
    favourable: str
    accompanying: str


ULTIMATE = Factors("unfavourable", "favourable", "accompanying")
CHARACTERISTIC = Factors("characteristic", "characteristic", "combined")


@dataclass(frozen=True)
class Combinations:
    names: list[str]
    factors: Array
    """A row for each combination, and a column for each load case."""
    durations: Array
    called: Sequence[Mapping[float, str]]
    """For each load case, the name of the value behind each of its factors."""


def combine(actions: Sequence[Node], rulebook: Rulebook, by: Factors = ULTIMATE) -> Combinations:
    """Every set of variable actions is tried: leaving a short one out lowers k_mod."""
    project = actions[0].parent
    assert project
    evaluation = Evaluation(FactGraph([project, *actions], rulebook.ontology), rulebook)

    def value(name: str, index: int) -> float:
        column, node = evaluation.column(actions[index].kind, name), actions[index]
        if column.state_at(Cell(node=index)):
            message = f"{node.label} cannot be combined"
            hint = "A variable action needs its `duration` and `psi_0`, and none is accidental."
            raise InputError([Problem(node.place, message, hint)])
        return column.value_at(Cell(node=index))

    places = range(len(actions))
    permanent = [i for i in places if rulebook.vocabulary.word(value("action", i)) == "permanent"]
    for node in (actions[index] for index in permanent if actions[index].texts):
        raise InputError(
            [Problem(node.place, f"{node.label} always acts", "Remove `excludes_in`.")]
        )
    groups: dict[object, list[int]] = {}
    for index in (i for i in places if i not in permanent):
        groups.setdefault(actions[index].texts.get("excludes_in", index), []).append(index)
    full, durations = ([value(name, i) for i in places] for name in (by.full, "lasts"))
    lesser = [by.favourable if i in permanent else by.accompanying for i in places]
    less = [value(name, i) for i, name in enumerate(lesser)]
    rows = list(
        islice(_factors(permanent, list(groups.values()), full, less), MOST_COMBINATIONS + 1)
    )
    if len(rows) > MOST_COMBINATIONS:
        message = f"the load cases give more than {MOST_COMBINATIONS:,} combinations"
        raise InputError([Problem(actions[0].place, message, "Add up those that act together.")])
    rows = [row for row in dict.fromkeys(rows) if any(row)]
    acting = [[(factor, i) for i, factor in enumerate(row) if factor] for row in rows]
    return Combinations(
        [
            CombinationName(" + ".join(f"{factor:.4g} {actions[i].name}" for factor, i in row))
            for row in acting
        ],
        np.array(rows),
        np.array([shortest([durations[i] for _, i in row], rulebook) for row in acting]),
        [{less[i]: lesser[i], full[i]: by.full} for i in places],
    )


def shortest(durations: Sequence[float], rulebook: Rulebook) -> float:
    classes = rulebook.quantity("load", "duration").type
    assert isinstance(classes, Word)
    return max(durations, key=lambda code: classes.choices.index(rulebook.vocabulary.word(code)))


def _factors(
    permanent: list[int], groups: list[list[int]], full: list[float], less: list[float]
) -> Iterator[tuple[float, ...]]:
    for chosen in product(*([None, *group] for group in groups)):
        variable = [index for index in chosen if index is not None]
        leaders = [index for index in variable if not math.isclose(full[index], less[index])]
        # Where an action counts in full anyway, all the others may accompany it.
        for leader in [*leaders, *([None] if len(leaders) < max(1, len(variable)) else [])]:
            factors = {i: full[i] if i == leader else less[i] for i in variable}
            for own in product(*((full[i], less[i]) for i in permanent)):
                factors |= zip(permanent, own, strict=True)
                yield tuple(factors.get(index, 0.0) for index in range(len(full)))
