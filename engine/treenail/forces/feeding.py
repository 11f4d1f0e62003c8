"""Force tables to load cases at the joints."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd

from treenail.facts.documents import Design
from treenail.facts.nodes import Node, Rows
from treenail.forces.cases import LOAD, Cases
from treenail.forces.cells import first_line, refuse
from treenail.forces.combinations import Combinations, combine
from treenail.forces.completeness import missing_at_places, uncombined, without_forces
from treenail.forces.matching import by_joint
from treenail.forces.plain import read_plain
from treenail.forces.rfem import read_rfem
from treenail.forces.saf import read_saf
from treenail.forces.sheets import from_frame, read_sheets
from treenail.forces.tables import FORCES, SERVICEABILITY, Export, Table
from treenail.language.columns import Array
from treenail.reading.decoding import Upload, readable
from treenail.reading.problems import Place, Problem
from treenail.rulebook.book import Rulebook
from treenail.wording import phrase

TableSource: TypeAlias = str | PathLike[str] | Upload | pd.DataFrame
_LAYOUTS = "A plain table has the columns joint, case, duration, N, V, M. See docs/force-tables.md."


def feed(design: Design, sources: Sequence[TableSource], rulebook: Rulebook) -> Design:
    """Add the tables' rows to the design's joints, beside any `loads` of their own."""
    export = _read(sources)
    cases = Cases(_declared(design.project), export.cases, rulebook)
    joints = design.project.links.get("joints", [])
    said = [*export.skipped, *without_forces(export)]
    matched = [(table, _matched(table, joints, cases, said)) for table in export.tables]
    refuse(missing_at_places(matched, joints))
    characteristic = pd.concat([rows[rows["single"]] for _, rows in matched])
    remarks: dict[Node | None, list[str]] = {None: said}
    for table, rows in matched:
        rows = rows[rows["design"]] if not rows["design"].all() else rows
        refuse(uncombined(table, rows, set(characteristic["owner"])))
        envelope = [_beyond_envelope(table)] * table.envelope
        for joint in _attach(table, rows, joints, cases):
            remarks.setdefault(joint, []).extend(envelope)
    _attach_combined(characteristic, joints, cases)
    for joint in joints:
        if not any(load.rows for load in joint.links.get("loads", ())):
            remarks[joint] = [phrase("The force tables have no design loads for this joint.")]
    return replace(design, remarks=remarks)


def _beyond_envelope(table: Table) -> str:
    return phrase(
        "Combinations that are no extreme in {table}. It is an envelope, and in timber a smaller"
        " force of longer duration can govern: export each combination.",
        table=Path(table.sheet.name).name,
    )


def _declared(project: Node) -> dict[str, Node]:
    declared = project.links.get("load_cases", ())
    refuse(
        Problem(node.place, f"{node.label} has `psi_0` or `excludes_in`", "Give it its `action`.")
        for node in declared
        if ("psi_0" in node.facts or node.texts) and "action" not in node.facts
    )
    return {node.name: node for node in declared}


def _matched(table: Table, joints: Sequence[Node], cases: Cases, said: list[str]) -> pd.DataFrame:
    """The joints' rows, marked as `single` actions, as `design` loads, or as neither."""
    rows, unused = by_joint(table, joints)
    name = Path(table.sheet.name).name
    situations = cases.situations(table, rows)
    single = rows["case"].isin(_characteristic(table, rows, cases))
    service = ~single & (situations == cases.rulebook.vocabulary.code(SERVICEABILITY))
    if "duration" in rows:  # It must not contradict the design.
        cases.durations(table, rows[single & (rows["duration"] != "")])
    if unused:
        said.append(
            phrase(
                "{table}: no joint is placed on {count} of its members.", table=name, count=unused
            )
        )
    if service.any():
        said.append(
            phrase(
                "{table}: {count} rows for serviceability are no design loads.",
                table=name,
                count=service.sum(),
            )
        )
    return rows.assign(situation_code=situations, single=single, design=~(single | service))


def _read(sources: Sequence[TableSource]) -> Export:
    export = Export()
    for number, source in enumerate(sources, 1):
        is_frame = isinstance(source, pd.DataFrame)
        name = f"forces {number}" if is_frame else str(source)
        sheets = (
            [from_frame(source, name)]
            if isinstance(source, pd.DataFrame)
            else read_sheets(readable(source))
        )
        if not read_saf(sheets, export):
            unread = [s for s in sheets if not (read_rfem(s, export) or read_plain(s, export))]
            if len(unread) == len(sheets):
                refuse([Problem(Place(name), "found no header of a force table", _LAYOUTS)])
            export.skipped += [
                phrase("{table}: it is no force table, and was not read.", table=sheet.name)
                for sheet in unread
            ]
    if not export.tables:
        refuse([Problem(Place(name), "no table has forces", "Give the internal forces too.")])
    return export


def _characteristic(table: Table, rows: pd.DataFrame, cases: Cases) -> list[str]:
    names = rows["case"].unique()
    combined = [name for name in names if cases.word(name, "action")]
    hint = "Give its `action` under `load_cases` to have it combined, or export the combinations."
    refuse(
        table.sheet.problem(
            first_line(rows["case"] == name), f"{name} is a characteristic load case", hint
        )
        for name in table.characteristic.intersection(names).difference(combined)
    )
    return combined


def _attach(
    table: Table, rows: pd.DataFrame, joints: Sequence[Node], cases: Cases
) -> Iterator[Node]:
    columns = _design_forces(
        {name: rows[name].to_numpy() for name in (*FORCES, "lever") if name in rows}
    )
    columns |= {
        "duration": cases.durations(table, rows),
        "situation": rows["situation_code"].to_numpy(),
    }
    codes, names = pd.factorize(rows["case"])
    texts, lines = names.tolist(), rows.index.to_numpy()
    label = phrase("the cases of {table}", table=Path(table.sheet.name).name)
    for owner, at in rows.groupby("owner").indices.items():
        joint = joints[int(str(owner))]
        own = {name: column[at] for name, column in columns.items()}
        joint.add("loads", LOAD, label, Place(table.sheet.name)).rows = Rows(
            texts, codes[at], own, lines[at]
        )
        yield joint


def _design_forces(columns: Mapping[str, Array]) -> dict[str, Array]:
    forces = dict(columns)
    if (lever := forces.pop("lever", None)) is not None:
        forces["M"] = forces["M"] + np.copysign(np.abs(forces["V"]) * lever, forces["M"])
    return forces


def _attach_combined(rows: pd.DataFrame, joints: Sequence[Node], cases: Cases) -> None:
    if rows.empty:
        return
    actions = [node for node in cases.declared.values() if "action" in node.facts]
    combinations = combine(actions, cases.rulebook)
    order = [node.name for node in actions]
    for owner, own in rows.assign(case=rows["case"].astype(object).map(cases.spelt)).groupby(
        "owner"
    ):
        joint, counts = joints[int(str(owner))], own["case"].value_counts()
        hint = "Each joint needs one row for each action, even if its forces are 0."
        refuse(
            Problem(
                action.place,
                f"{joint.label} has {counts.get(name, 0)} rows for {action.name}",
                hint,
            )
            for action, name in zip(actions, order, strict=True)
            if counts.get(name, 0) != 1
        )
        rows_of = _combined(own.set_index("case").loc[order], combinations)
        joint.add("loads", LOAD, phrase("the combinations"), actions[0].place).rows = rows_of


def _combined(own: pd.DataFrame, combinations: Combinations) -> Rows:
    given = [name for name in FORCES if name in own and own[name].notna().any()]
    single = {name: own[name].fillna(0).to_numpy() for name in given}
    columns = {name: combinations.factors @ forces for name, forces in single.items()}
    if "lever" in own and own["lever"].notna().any():
        columns["lever"] = np.asarray(own["lever"].max())
    columns = _design_forces(columns) | {"duration": combinations.durations}
    actions = Rows(own.index.tolist(), np.arange(len(own)), single)
    return Rows(combinations.names, np.arange(len(combinations.names)), columns, combines=actions)
