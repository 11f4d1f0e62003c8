"""Where a rule or a value comes from, and how far that was verified."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from treenail.reading.problems import Mistake, suggest
from treenail.rulebook.citations import cite
from treenail.rulebook.specs.base import Cited, File, Standing, Verification
from treenail.rulebook.specs.knowledge import SourceSpec
from treenail.wording import say

Bibliography = Mapping[str, SourceSpec]


@dataclass(frozen=True)
class Provenance:
    source: str
    clause: str
    standing: Standing
    verified: Verification
    compared_with: tuple[str, ...]
    pack: str
    short: str
    """What citations call the source."""

    @property
    def citation(self) -> str:
        """It names a pack, so that no output can show the one without the other."""
        cited = cite(self.short, self.clause)
        return say("{cited} [pack {pack}]", cited=cited, pack=self.pack) if self.pack else cited


def provenance(bibliography: Bibliography, file: File[Cited], *own: Cited) -> Provenance:
    """Each field from the entry's `own` keys, or else from its file."""
    layers = *own, file.spec

    def first(key: str, required: bool = True) -> Any:
        value = next((getattr(c, key) for c in layers if getattr(c, key) is not None), None)
        if value is None and required:
            raise Mistake(f"`{key}` is missing", "Give it here or at the top of the file.")
        return value

    source, clause, verified = first("source"), first("cite"), first("verified")
    compared = (first("compared_with", False) or ()) if verified == "secondary" else ()
    if verified == "secondary" and not compared:
        raise Mistake("`secondary` needs `compared_with`", "Name what it was compared with.")
    for name in compared:
        find_source(name, bibliography)
    entry = find_source(source, bibliography)
    standing = first("standing", False) or entry.standing
    return Provenance(source, clause, standing, verified, compared, file.pack, entry.short)


def find_source(name: str, bibliography: Bibliography) -> SourceSpec:
    if name not in bibliography:
        raise Mistake(f"unknown source {name!r}", suggest(name, bibliography))
    return bibliography[name]
