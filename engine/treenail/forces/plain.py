"""The plain table: a row for each joint and load case."""

import re
from collections.abc import Mapping

import pandas as pd

from treenail.forces.cells import Header, column_of, first_line, header, numbers, refuse
from treenail.forces.sheets import Sheet
from treenail.forces.tables import FORCES, Export, Table
from treenail.wording import phrase

_HEADERS = {
    "joint": ("joint", "jointid", "connection", "anschluss", "verbindung", "knoten"),
    "case": (
        "case",
        "loadcase",
        "combination",
        "loadcombination",
        "lastfall",
        "lastkombination",
        "kombination",
        "lc",
        "co",
        "lf",
        "lk",
    ),
    "duration": (
        "duration",
        "loadduration",
        "kled",
        "dauer",
        "lastdauer",
        "einwirkungsdauer",
        "lasteinwirkungsdauer",
    ),
    "situation": (
        "situation",
        "designsituation",
        "limitstate",
        "bemessungssituation",
        "grenzzustand",
    ),
    "N": ("n", "ned", "nd", "normalkraft"),
    "V": ("v", "vz", "ved", "vd", "querkraft"),
    "M": ("m", "my", "med", "md", "moment"),
    "P": ("p",),
    "V_y": ("vy",),
    "M_T": ("mt", "mx"),
    "M_z": ("mz",),
    "": ("comment", "comments", "note", "notes", "description", "bemerkung", "kommentar"),
}
_MEANINGS = {spelling: name for name, spellings in _HEADERS.items() for spelling in spellings}
_NUMBER = re.compile(r"[+\-−]?[.,]?\d[\d.,' ]*([eE][+-]?\d+)?\s*([kM]?Nm?)?")
_FORCE_UNIT = re.compile(r"\b([kM]?N(m|mm|cm)?|t|kips?)\b")
_COUNTER = re.compile(r"|#|no|nr|id|index|unnamed0|member|node|stab|pos")


def read_plain(sheet: Sheet, export: Export) -> bool:
    """False if the sheet has another layout."""
    for line, row in enumerate(sheet.head, 1):
        headers = [header(text) for text in row]
        if {"joint", "case"} <= {_MEANINGS.get(head.key) for head in headers}:
            export.tables.append(_table(sheet, line, headers, export))
            return True
    for line, row in enumerate(sheet.head, 1):
        named = {_MEANINGS.get(header(text).key) for text in row}
        if named & {"joint", "case"} and named & FORCES.keys():
            hint = "Call its columns joint, case, duration, N, V and M."
            refuse([sheet.problem(line, "found no header with both `joint` and `case`", hint)])
    return False


def _table(sheet: Sheet, line: int, headers: list[Header], export: Export) -> Table:
    columns = _columns(sheet, line, headers)
    forces = {columns[n]: (headers[columns[n]], unit) for n, unit in FORCES.items() if n in columns}
    cells = sheet.body(line, forces)
    _refuse_units_above(sheet, line, forces)
    for index in (i for i in range(cells.shape[1]) if i not in columns.values()):
        head = headers[index] if index < len(headers) else header("")
        column = column_of(cells, index)
        if (column != "").any():
            _refuse_numbers(sheet, head, column, after_a_force=index - 1 in forces)
            export.skipped += [
                phrase(
                    "{table}: the column {column} was not read.",
                    table=sheet.name,
                    column=head.written or index + 1,
                )
            ] * (head.key not in _MEANINGS)
    texts = {n: column_of(cells, index) for n, index in columns.items() if n not in FORCES}
    # Rows of spaces, and the header again where tables were pasted together.
    blank = (texts["joint"] == "") & (texts["case"] == "")
    if blank.any():
        blank &= (
            pd.concat([column_of(cells[blank], i) == "" for i in forces], axis=1)
            .all(axis=1)
            .reindex(cells.index, fill_value=False)
        )
    again = (texts["joint"] == headers[columns["joint"]].written) & (
        texts["case"] == headers[columns["case"]].written
    )
    for at in cells.index[again]:
        if any(header(str(cells.at[at, index])) != head for index, (head, _) in forces.items()):
            refuse(
                [
                    sheet.problem(
                        int(at), "a second header differs from the first", "Split the table."
                    )
                ]
            )
    keep = ~(blank | again)
    cells = cells if keep.all() else cells[keep]
    values = numbers(sheet, cells, forces)
    given = {name: values[index] for name, index in columns.items() if name in FORCES}
    return Table(sheet, pd.DataFrame({**{n: t[keep] for n, t in texts.items()}, **given}))


def _columns(sheet: Sheet, line: int, headers: list[Header]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, head in enumerate(headers):
        if (name := _MEANINGS.get(head.key)) and columns.setdefault(name, index) != index:
            refuse([sheet.problem(line, f"two columns give {name}", "Keep one.")])
    if not columns.keys() & FORCES.keys():
        refuse([sheet.problem(line, "no column gives a force", "Name them N, V and M.")])
    return columns


def _refuse_units_above(sheet: Sheet, line: int, forces: Mapping[int, tuple[Header, str]]) -> None:
    above = sheet.head[line - 2] if line > 1 else []
    for index, (head, _) in forces.items():
        if not head.unit and index < len(above) and _FORCE_UNIT.search(above[index]):
            hint = f"Write it in the header, as in `{head.written} [kN]`."
            refuse([sheet.problem(line - 1, f"a unit stands above {head.written}", hint)])


def _refuse_numbers(
    sheet: Sheet, head: Header, column: "pd.Series[str]", after_a_force: bool
) -> None:
    """In a column that is not read, a number may be a force or a piece of one."""
    numeric = column.isin([text for text in column.unique() if _NUMBER.fullmatch(text)])
    if not numeric.any() or (
        not after_a_force and (head.key in _MEANINGS or _COUNTER.fullmatch(head.key))
    ):
        return
    message = f"the column {head.written} holds numbers, and looks like a force"
    hint = f"Call a force one of {', '.join(FORCES)}, or remove the column."
    if not head.written or head.key in _MEANINGS:
        message = "the row has more cells with numbers than the header has forces"
        hint = "Check that no comma splits a number."
    refuse([sheet.problem(first_line(numeric), message, hint)])
