"""Citations in the spoken language. The numbers of clauses keep their points."""

import re

from treenail.wording import ENGLISH, phrase, said, say, spoken

_WORD = re.compile(r"(?<![\w.])[^\W\d][^\W\d]+\b(?!\.\d)\.?")
_USUAL = {
    str(word): word
    for word in (
        *(phrase("eq."), phrase("Table"), phrase("Tables"), phrase("Annex"), phrase("chapter")),
        *(phrase("and"), phrase("to")),
        # Places in German sources are cited as they are printed.
        *("Abb.", "Tab.", "Berechnung", "Studie", "Detailausbildung"),
    )
}


def cite(source: str, clause: str) -> str:
    """`source` is its short name."""
    if spoken() is ENGLISH:
        return f"{source}, {clause}"
    return f"{say(source)}, {spoken_clause(clause)}"


def spoken_clause(clause: str) -> str:
    return say(clause) if is_prose(clause) else _WORD.sub(lambda m: said(_USUAL[m[0]]), clause)


def is_prose(clause: str) -> bool:
    """Whether it needs a translation of its own. A leading "to" is an annex's, and no range."""
    return clause.startswith("to ") or not _USUAL.keys() >= set(_WORD.findall(clause))
