"""Folders of YAML to validated files."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from treenail.reading import document
from treenail.reading.problems import InputError, Place, Problem
from treenail.rulebook.specs.base import File, Spec, validate
from treenail.rulebook.specs.knowledge import (
    BibliographyFile,
    CatalogFile,
    ColumnFile,
    CriteriaFile,
    EvidenceFile,
    TranslationFile,
)
from treenail.rulebook.specs.ontology import OntologyFile
from treenail.rulebook.specs.rules import RuleFile
from treenail.rulebook.specs.sources import ContentsFile, ErrataFile
from treenail.rulebook.specs.systems import SystemsFile

_FOLDERS = ("knowledge", "catalog", "rules")
# What a file is shows in one of its keys, so that a firm may arrange its folder as it likes.
_FILE_TYPES: dict[str, type[Spec]] = {
    "rules": RuleFile,
    "kinds": OntologyFile,
    "sources": BibliographyFile,
    "catalog": CatalogFile,
    "criteria": CriteriaFile,
    "column": ColumnFile,
    "systems": SystemsFile,
    "models": EvidenceFile,
    "errata": ErrataFile,
    "clauses": ContentsFile,
    "phrases": TranslationFile,
}


def data_root() -> Path:
    """The folder that holds rules/, knowledge/ and catalog/, in a wheel or in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "data" if (package / "data").is_dir() else package.parents[1]


def is_whole(folder: Path) -> bool:
    """Whether a folder is a rulebook of its own, and no pack."""
    return (folder / "knowledge" / "ontology" / "project.yaml").is_file()


def pack_names(packs: Sequence[Path]) -> list[str]:
    names = [pack.resolve().name or "pack" for pack in packs]
    for pack, name in zip(packs, names, strict=True):
        if names.count(name) > 1:
            message = f"two rule packs are called {name}"
            raise InputError([Problem(Place(str(pack)), message, "Rename one folder.")])
    return names


def read_files(root: Path, packs: Sequence[Path], problems: list[Problem]) -> list[File[Any]]:
    return [
        replace(file, pack=pack)
        for path, name, pack in _paths(root, packs)
        if (file := _read(path, name, problems))
    ]


def hash_of(files: Sequence[File[Any]]) -> str:
    """The order of keys counts, since it breaks ties between failure modes."""
    content = json.dumps([document.plain(file.tree) for file in files])
    return hashlib.sha256(content.encode()).hexdigest()


def yaml_in(folder: Path) -> list[Path]:
    paths = [
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in (".yaml", ".yml")
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    ]
    if not paths:
        hint = "Name its folder." if folder.is_file() else "Check the path."
        raise InputError([Problem(Place(str(folder)), "no YAML files here", hint)])
    return sorted(paths, key=Path.as_posix)


def _paths(root: Path, packs: Sequence[Path]) -> Iterator[tuple[Path, str, str]]:
    """Each file, what messages call it, and its pack."""
    for folder in _FOLDERS:
        for path in yaml_in(root / folder):
            yield path, (path.relative_to(root) if root == data_root() else path).as_posix(), ""
    for pack, name in zip(packs, pack_names(packs), strict=True):
        yield from ((path, str(path), name) for path in yaml_in(pack))


def _read(path: Path, name: str, problems: list[Problem]) -> File[Any] | None:
    if not path.is_file():  # Reading a pipe would never end.
        problems.append(Problem(Place(name), "it is not a plain file", "Remove it."))
        return None
    try:
        tree = document.load(path, name, problems)
    except InputError as error:
        problems.extend(error.problems)
        return None
    for key, model in _FILE_TYPES.items():
        if isinstance(tree, document.Fields) and key in tree.values:
            return validate(model, tree, problems)
    hint = f"A rulebook file has one of the keys {', '.join(_FILE_TYPES)}."
    problems.append(Problem(tree.place, "cannot tell what this file holds", hint))
    return None
