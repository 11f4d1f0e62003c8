"""CSV files, workbooks and DataFrames as sheets of cells that know their lines."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import pandas as pd

from treenail.reading.decoding import Readable, encoding_of, opened
from treenail.reading.problems import InputError, Place, Problem

MOST_BYTES = 2**30
MOST_UNPACKED = 200 * 2**20
MOST_ROWS = 20_000_000
MOST_SHEET_ROWS = 1_048_576
MOST_COLUMNS = 500
_HEAD_ROWS = 200
_HEAD_CHARACTERS = 2**20
_DECIMAL_POINT = re.compile(r"\s*[+-]?(0\.\d+|\d+\.(\d{1,2}|\d{4,}))\s*")


@dataclass(frozen=True)
class Sheet:
    name: str
    head: list[list[str]]
    """The first rows as text, to find the header in."""
    body: Callable[[int, Collection[int]], pd.DataFrame]
    """The rows from this one on, indexed by line, without the empty ones. The second argument
    names the columns of numbers, which stay text wherever they need a closer look."""
    points_are_decimal: bool = False

    def problem(self, line: int | None, message: str, hint: str) -> Problem:
        return Problem(Place(self.name, line), message, hint)


def read_sheets(path: Readable) -> list[Sheet]:
    try:
        if isinstance(path, Path) and not (path.is_file() and path.stat().st_size <= MOST_BYTES):
            raise _refusal(path, "it is no file of at most 1 GB", "Check the path, or split it.")
        with opened(path) as file:
            start = file.read(4)
        if start == b"\xd0\xcf\x11\xe0":
            raise _refusal(path, "it is an old or protected workbook", "Save it as xlsx or CSV.")
        return list(_worksheets(path)) if start == b"PK\x03\x04" else [_text_sheet(path)]
    except OSError as error:
        raise _refusal(path, f"cannot read it: {error.strerror}", "Check the path.") from None


def from_frame(frame: pd.DataFrame, name: str) -> Sheet:
    """Its header is line 1. A named index counts as columns."""
    named = [level for level in frame.index.names if level and level not in frame.columns]
    frame = frame.reset_index(named) if named else frame
    cells = frame.set_axis(range(frame.shape[1]), axis=1).set_axis(range(2, len(frame) + 2))
    head = [[str(column) for column in frame.columns]]
    return Sheet(name, head, lambda *_: cells.dropna(how="all"), points_are_decimal=True)


def _text_sheet(path: Readable) -> Sheet:
    encoding = encoding_of(path)
    with io.TextIOWrapper(opened(path), encoding, newline="") as file:
        start = file.read(_HEAD_CHARACTERS)
    try:
        delimiter = _delimiter(start)
        head = _rows(start, delimiter)
    except csv.Error as error:
        raise _refusal(path, f"it is no table: {error}", "Save it as CSV or xlsx.") from None
    width = max(map(len, head), default=0) + 1
    if "\0" in start:
        raise _refusal(path, "it holds a NUL character", "Save it as plain CSV.")
    if width > MOST_COLUMNS:
        raise _refusal(path, f"it has more than {MOST_COLUMNS} columns", "Remove the others.")

    def parse(first: int, numbers: Collection[int]) -> pd.DataFrame:
        return pd.read_csv(
            path if isinstance(path, Path) else opened(path),
            sep=delimiter,
            encoding=encoding,
            header=None,
            names=range(width),
            dtype={n: float if n in numbers else object for n in range(width)},
            skiprows=first,
            nrows=MOST_ROWS + 1,
            keep_default_na=False,
            na_values=[""],
            skip_blank_lines=False,
            skipinitialspace=delimiter != "\t",
            compression=None,
        )

    def body(first: int, numbers: Collection[int]) -> pd.DataFrame:
        shown = (row[n] for row in head[first:] for n in numbers if n < len(row))
        points = delimiter == "," or any(map(_DECIMAL_POINT.fullmatch, shown))
        try:
            try:
                cells = parse(first, numbers if points else ())
            except (TypeError, ValueError):
                cells = parse(first, ())
        except (TypeError, ValueError) as error:
            said = str(error).rpartition("error: ")[2].strip()
            hint = "Check the quotes, and that no decimal comma splits a number."
            raise _refusal(path, f"cannot read the rows: {said}", hint) from None
        if len(cells) > MOST_ROWS:
            raise _refusal(path, f"it has more than {MOST_ROWS:,} rows", "Split it.")
        texts = (cell for n in cells if cells[n].dtype == object for cell in cells[n].unique())
        if any(isinstance(t, str) and "\n" in t and t.count(delimiter) > 2 for t in texts):
            raise _refusal(path, "a quotation mark swallows a row", "Remove it, or double it.")
        return cells.set_axis(range(first + 1, first + 1 + len(cells))).dropna(how="all")

    return Sheet(str(path), head, body, points_are_decimal=delimiter == ",")


def _delimiter(start: str) -> str:
    """The one that splits most cells off. A comma may be decimal, so it wins only by far."""
    if stated := re.match(r'"?sep=([,;\t])', start, re.IGNORECASE):
        return stated[1]
    splits = {d: sum(len(row) - 1 for row in _rows(start, d) if len(row) > 2) for d in ";\t,"}
    return max(splits, key=lambda d: splits[d] * (0.5 if d == "," else 1))


def _rows(start: str, delimiter: str) -> list[list[str]]:
    return list(islice(csv.reader(io.StringIO(start, newline=""), delimiter=delimiter), _HEAD_ROWS))


def _worksheets(path: Readable) -> Iterator[Sheet]:
    import openpyxl  # Only workbooks need it.

    try:
        with opened(path) as file, zipfile.ZipFile(file) as archive:
            # zipfile reads no more of a member than the size that it states.
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED:
                raise _refusal(path, "it unpacks to more than 200 MB", "Save the table as CSV.")
        with opened(path) as file, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
            sheets = [_worksheet(f"{path}[{one.title}]", one) for one in book.worksheets]
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise.
        raise _refusal(path, f"it is no workbook: {error}", "Save it again as xlsx.") from None
    yield from (sheet for sheet in sheets if sheet.head)


def _worksheet(name: str, worksheet: Any) -> Sheet:
    worksheet.reset_dimensions()  # What a sheet says of its size is often wrong.
    rows: dict[int, tuple[Any, ...]] = {}
    for line, row in enumerate(worksheet.iter_rows(values_only=True), 1):
        if line > MOST_SHEET_ROWS or any(cell is not None for cell in row[MOST_COLUMNS:]):
            limits = f"{MOST_SHEET_ROWS:,} rows or {MOST_COLUMNS} columns"
            raise _refusal(name, f"it has more than {limits}", "Delete the stray cells.")
        if any(cell not in (None, "") for cell in row[:MOST_COLUMNS]):
            rows[line] = tuple(None if cell == "" else cell for cell in row[:MOST_COLUMNS])
    lines = range(1, min(max(rows, default=0), _HEAD_ROWS) + 1)
    head = [["" if cell is None else str(cell) for cell in rows.get(n, ())] for n in lines]
    cells = pd.DataFrame(list(rows.values()), index=list(rows), dtype=object)
    return Sheet(name, head, lambda first, _: cells[cells.index > first])


def _refusal(name: Readable | str, message: str, hint: str) -> InputError:
    return InputError([Problem(Place(str(name)), message, hint)])
