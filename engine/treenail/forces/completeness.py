"""Signs that a load was forgotten, which no single row shows."""

from collections.abc import Iterator, Sequence

import pandas as pd

from treenail.facts.nodes import Node
from treenail.facts.placements import PLACEMENT
from treenail.forces.cells import first_line
from treenail.forces.tables import SERVICEABILITY, Export, Table
from treenail.reading.problems import Problem
from treenail.wording import phrase

Matched = Sequence[tuple[Table, pd.DataFrame]]
"""Each table, and its rows that belong to a joint."""
_MOST_NAMED = 8


def missing_at_places(matched: Matched, joints: Sequence[Node]) -> Iterator[Problem]:
    """A placed joint needs forces in every combination that was exported on its own."""
    exports = [(table, rows) for table, rows in matched if "member" in table.rows]
    wanted = {
        case for table, _ in exports if not table.envelope for case in table.rows["case"].unique()
    }
    found: dict[int, set[str]] = {}
    for _, rows in exports:
        for owner, case in zip(rows["owner"], rows["case"], strict=True):
            found.setdefault(owner, set()).add(case)
    for index, joint in enumerate(joints):
        for placement in joint.links.get(PLACEMENT, ()) if exports else ():
            if index not in found or (lacking := wanted - found[index]):
                where = f"in {_named(sorted(lacking))}" if index in found else "in any table"
                message = f"member {placement.texts['member']} has no forces {where}"
                yield Problem(placement.place, message, "Check its name, and export all members.")


def uncombined(table: Table, rows: pd.DataFrame, combined: set[int]) -> Iterator[Problem]:
    """Beside characteristic load cases, a row is a design load only if something says so."""
    doubtful = rows["owner"].isin(combined) & rows["situation_code"].isna()
    for name in rows["case"][doubtful].unique():
        message = f"{name} has no `action`, and other cases of its joint are characteristic"
        hint = "Under `load_cases`, give its `action`, or for a design load its `situation`."
        yield table.sheet.problem(first_line(doubtful & (rows["case"] == name)), message, hint)


def without_forces(export: Export) -> Iterator[str]:
    given = {
        case.partition(": ")[0] for table in export.tables for case in table.rows["case"].unique()
    }
    listed = (n for n, c in export.cases.items() if c.situation not in ("", SERVICEABILITY))
    if lacking := [name for name in listed if name.partition(": ")[0] not in given]:
        yield phrase("Combinations for which no table has forces: {names}.", names=_named(lacking))


def _named(names: Sequence[str]) -> str:
    first, more = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return phrase("{names} and {count} more", names=first, count=more) if more > 0 else first
