"""Treenail checks timber connections to Eurocode 5 and shows where every number came from.

The names exported here are the public API. The subpackages are internal.
"""

from treenail.api.auditing import (
    audit,
    coverage,
    diff,
    impact,
    mutate,
    provenance,
    reproduce,
    validate,
)
from treenail.api.designs import check, explain, questions, recommend
from treenail.api.lookup import catalog, rules, schema
from treenail.auditing.coverage import SourceCoverage
from treenail.auditing.diff import Diff
from treenail.auditing.impact import Impact
from treenail.auditing.inventory import Audit, Audited, Filter
from treenail.auditing.mutation import Mutation
from treenail.auditing.reproduction import Reproduction
from treenail.auditing.validation import Validation
from treenail.reading.decoding import Upload
from treenail.reading.problems import InputError, Place, Problem
from treenail.review.explanation import Derivation
from treenail.review.results import CheckResult, Item, Note, PackChange, Review, Value
from treenail.rulebook.book import Rulebook
from treenail.rulebook.listing import CatalogEntry, RuleInfo
from treenail.rulebook.loader import load_rulebook
from treenail.selection.results import (
    Excluded,
    Option,
    Question,
    Reason,
    Recommendation,
    Sized,
    SmallestMember,
    Swap,
)

__all__ = [
    "Audit",
    "Audited",
    "CatalogEntry",
    "CheckResult",
    "Derivation",
    "Diff",
    "Excluded",
    "Filter",
    "Impact",
    "InputError",
    "Item",
    "Mutation",
    "Note",
    "Option",
    "PackChange",
    "Place",
    "Problem",
    "Question",
    "Reason",
    "Recommendation",
    "Reproduction",
    "Review",
    "RuleInfo",
    "Rulebook",
    "Sized",
    "SmallestMember",
    "SourceCoverage",
    "Swap",
    "Upload",
    "Validation",
    "Value",
    "audit",
    "catalog",
    "check",
    "coverage",
    "diff",
    "explain",
    "impact",
    "load_rulebook",
    "mutate",
    "provenance",
    "questions",
    "recommend",
    "reproduce",
    "rules",
    "schema",
    "validate",
]
