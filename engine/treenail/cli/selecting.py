"""The commands that choose a connection."""

import sys
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from treenail.api import designs
from treenail.cli.options import (
    Format,
    FormatOption,
    OutputOption,
    PacksOption,
    rulebook_with,
)
from treenail.cli.output import emit_result, reporting_problems, write_file
from treenail.cli.wizard import run_wizard
from treenail.facts.writer import to_yaml
from treenail.reading.problems import InputError, Place, Problem, suggest
from treenail.report.recommendation import render_recommendation


def recommend(
    brief: Annotated[
        Path, typer.Argument(help="A brief, or a design with trusses.", show_default=False)
    ],
    form: FormatOption = Format.TEXT,
    output: OutputOption = None,
    design: Annotated[Path | None, typer.Option(help="Save an option's design file here.")] = None,
    system: Annotated[str | None, typer.Option(help="That option; by default the first.")] = None,
    alternatives: Annotated[int, typer.Option(min=0, help="Other designs for each system.")] = 3,
    everything: Annotated[bool, typer.Option("--all", help="Give every option's reasons.")] = False,
    packs: PacksOption = None,
) -> None:
    """Exclude, size and rank connection systems for a brief, or compare them on a truss."""
    with reporting_problems():
        result = designs.recommend(brief, alternatives=alternatives, rulebook=rulebook_with(packs))
        render = partial(render_recommendation, everything=everything)
        emit_result(result, render, form, output, brief)
        if design:
            sized = {option.system: option.design for option in result.options if option.design}
            if (chosen := sized.get(system or next(iter(sized), ""))) is None:
                hint = suggest(system or "", sized) if sized else "Nothing was sized."
                raise InputError(
                    [Problem(Place(str(brief)), "there is no such design to save", hint)]
                )
            write_file(design, to_yaml(chosen).encode(), [brief])


def wizard(
    folder: Annotated[
        Path, typer.Option(help="Where the brief and the design are saved.")
    ] = Path(),
    packs: PacksOption = None,
) -> None:
    """Choose a connection by answering questions."""
    with reporting_problems():
        if not (sys.stdin.isatty() and sys.stdout.isatty()):
            hint = "Write a brief, and run `treenail recommend BRIEF`."
            raise InputError([Problem(Place("wizard"), "it needs a terminal", hint)])
        if not folder.is_dir():
            raise InputError([Problem(Place(str(folder)), "no such folder", "Create it first.")])
        run_wizard(folder, rulebook_with(packs))
