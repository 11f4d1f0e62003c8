"""The joints of one system for a whole design: sized, analysed with their stiffness, reviewed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from treenail.analysis.trusses import Truss, analyse
from treenail.facts.documents import Design, read_design
from treenail.review.results import Item, Review
from treenail.review.reviewer import review
from treenail.rulebook.book import Rulebook
from treenail.selection.recommender import Found, search, why_not
from treenail.selection.results import Reason
from treenail.selection.situation import Situation
from treenail.selection.trusses.rewriting import Choice, Rewriter
from treenail.selection.trusses.sites import MINOR, Group, Load, Site, governing, loads_at
from treenail.wording import say

_MOST_ROUNDS = 4


@dataclass(frozen=True)
class Fitted:
    chosen: Mapping[Group, Choice]
    names: Mapping[Group, str]
    design: Mapping[str, Any]
    review: Review

    def items(self, group: Group) -> list[Item]:
        return [self.review.item(f"{self.names[group]}@{site}") for site in group.sites]


def trusses_of(design: Design) -> list[Truss]:
    return [item for item in design.items if isinstance(item, Truss)]


def analysed(data: Mapping[str, Any], rulebook: Rulebook) -> Design:
    return analyse(read_design(data, rulebook), rulebook)


def loads_of(group: Group, loads: Mapping[Site, Sequence[Load]]) -> list[Load]:
    return governing([load for site in group.sites for load in loads[site]])


def fit(
    system: str, groups: Sequence[Group], loads: Mapping[Site, Sequence[Load]], rewriter: Rewriter
) -> Fitted | tuple[Reason, ...]:
    """Or why the system does not fit. A joint that fails is sized again, for its new forces too."""
    rulebook = rewriter.rulebook
    demands = {group: loads_of(group, loads) for group in groups}
    chosen: dict[Group, Choice] = {}
    failing = list(groups)
    for _ in range(_MOST_ROUNDS):
        for group in failing:
            one = _sized(system, group, demands[group], rewriter)
            if isinstance(one, tuple) and group.force < MINOR * groups[0].force:
                # A bar with little force, which may well change its sign, rules no system out.
                others = (_sized(s, group, demands[group], rewriter) for s in rulebook.systems)
                one = next((other for other in others if isinstance(other, Choice)), one)
            if isinstance(one, tuple):
                return tuple(_at(group, reason) for reason in one)
            chosen[group] = one
        data, names = rewriter.jointed(chosen)
        design = analysed(data, rulebook)
        fitted = Fitted(chosen, names, data, review(design, rulebook))
        failing = [g for g in groups if any(item.verdict != "pass" for item in fitted.items(g))]
        if not failing:
            return fitted
        loads = loads_at(trusses_of(design), rulebook)
        demands |= {g: governing([*demands[g], *loads_of(g, loads)]) for g in failing}
    check = next(item for item in fitted.items(failing[0]) if item.verdict != "pass").governing
    text = say("No size was found that passes in the truss: {title}.", title=check.title)
    return (_at(failing[0], Reason(text=text, citation=check.citation, rule=check.rule)),)


def _sized(
    system: str, group: Group, loads: Sequence[Load], rewriter: Rewriter
) -> Choice | tuple[Reason, ...]:
    # Fasteners that work along their axis must not be loaded across it.
    across = all(
        s.spec.joint["type"] == "lateral" for s in rewriter.rulebook.systems[system].sizings
    )
    situation = Situation(rewriter.brief(group, loads, across), rewriter.rulebook)
    if reasons := situation.reasons("excludes", system):
        return reasons
    searched = search(situation, system)
    if not (designs := searched.best(1)):
        return why_not(searched, situation.rulebook, system)
    if designs[0].stiffness is None:
        text = say("No rule gives its slip modulus, which the analysis needs.")
        citation = situation.rulebook.systems[system].entry.provenance.citation
        return (Reason(text=text, citation=citation, rule=system),)
    return Choice(system, Found(searched, designs), across)


def _at(group: Group, reason: Reason) -> Reason:
    return replace(reason, text=f"{group.sites[0]}: {reason.text}")
