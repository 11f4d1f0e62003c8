"""The duration and the situation of each row. Neither is ever guessed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from treenail.facts.nodes import Node
from treenail.forces.cells import translated
from treenail.forces.combinations import shortest
from treenail.forces.tables import SERVICEABILITY, Case, Table, situation_named
from treenail.language.columns import Array
from treenail.reading.problems import Mistake
from treenail.rulebook.book import Rulebook

LOAD = "load"
_ASK = "Give it under `load_cases` in the design, as in `{name}: {{duration: short}}`."


@dataclass(frozen=True)
class Cases:
    declared: Mapping[str, Node]
    """The design's `load_cases`, by name."""
    exported: Mapping[str, Case]
    rulebook: Rulebook

    def spelt(self, name: str) -> str:
        """As the design has it. Only the letters' case may differ: `wind -X` is not `wind X`."""
        if name in self.declared:
            return name
        alike = [other for other in self.declared if other.casefold() == name.casefold()]
        return alike[0] if len(alike) == 1 else name

    def word(self, name: str, fact: str) -> str:
        """What the design says of a case."""
        node = self.declared.get(self.spelt(name))
        return (
            self.rulebook.vocabulary.word(node.facts[fact].value)
            if node and fact in node.facts
            else ""
        )

    def situations(self, table: Table, rows: pd.DataFrame) -> Array:
        """Their codes, and NaN where nothing says."""
        return self._each(table, rows, "situation", self._situation)

    def durations(self, table: Table, rows: pd.DataFrame) -> Array:
        return self._each(table, rows, "duration", self._duration)

    def _each(
        self, table: Table, rows: pd.DataFrame, column: str, read: Callable[[str, str], float]
    ) -> Array:
        cases, names = pd.factorize(rows["case"])
        own, texts = pd.factorize(rows[column]) if column in rows else (0, [""])

        def read_pair(pair: int) -> float:
            name, text = divmod(pair, len(texts))
            return read(names[name], texts[text])

        return translated(table.sheet, pd.Series(cases * len(texts) + own, rows.index), read_pair)

    def _situation(self, name: str, written: str) -> float:
        if written and not situation_named(written):
            raise Mistake(
                f"unknown situation {written!r}",
                "Write ULS, accidental or SLS.",
            )
        exported = self.exported[name].situation if name in self.exported else ""
        said = {self.word(name, "situation"), situation_named(written), exported} - {""}
        if len(said) > 1 and said & {SERVICEABILITY, "accidental"}:
            raise Mistake(f"{name} is called {' and '.join(sorted(said))}", "Make them agree.")
        return self.rulebook.vocabulary.code(min(said)) if said else np.nan

    def _duration(self, name: str, written: str) -> float:
        if not name:
            raise Mistake("the row names no case", "Give each row its load case.")
        if said := self._stated(name, written):
            return said[0]
        parts = self.exported[name].parts if name in self.exported else ()
        if not parts:
            raise Mistake(f"the duration of {name} is not known", _ASK.format(name=name))
        if lacking := [part for part in parts if not self._stated(part, "")]:
            message = f"the duration of {' and '.join(lacking)} in {name} is not known"
            raise Mistake(message, _ASK.format(name=lacking[0]))
        return shortest([self._stated(part, "")[0] for part in parts], self.rulebook)

    def _stated(self, name: str, written: str) -> list[float]:
        exported = self.exported[name].duration if name in self.exported else ""
        texts = [text for text in (self.word(name, "duration"), written, exported) if text]
        try:
            read = self.rulebook.quantity(LOAD, "duration").read
            codes = [read(text, self.rulebook.vocabulary) for text in texts]
        except Mistake as mistake:
            raise Mistake(f"duration: {mistake.message}", mistake.hint) from None
        if len(set(codes)) > 1:
            raise Mistake(f"{name} is called {' and '.join(texts)}", "Make them agree.")
        return codes
