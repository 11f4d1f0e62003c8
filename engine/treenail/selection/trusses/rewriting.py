"""A design with other joints in its trusses, and the briefs that those are sized for."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

from treenail.analysis.trusses import Truss
from treenail.facts.documents import TRUSSES, Brief, Design, Parsed, read_brief
from treenail.facts.nodes import Node
from treenail.facts.spellings import find_key
from treenail.facts.writer import own_data, plain_value
from treenail.reading import document
from treenail.reading.spelling import find_name
from treenail.rulebook.book import Rulebook
from treenail.selection.candidates import JOINT
from treenail.selection.recommender import Found
from treenail.selection.results import Sized
from treenail.selection.trusses.sites import Group, Load, Site, durations, peak, site_of

_MEMBER = "member"


@dataclass(frozen=True)
class Choice:
    system: str
    found: Found
    across: bool
    """Whether the joint carries the force across its bar too."""

    @property
    def sized(self) -> Sized:
        return self.found.designs[0]


@dataclass(frozen=True)
class Rewriter:
    design: Design
    trusses: Sequence[Truss]
    wishes: document.Fields
    rulebook: Rulebook

    def brief(self, group: Group, loads: Sequence[Load], across: bool) -> Brief:
        """With the force `across` the bar, or without it."""
        names = durations(self.rulebook)
        member = own_data(group.member, self.rulebook)
        data = own_data(self.design.project, self.rulebook) | {
            "action": "tension" if peak(loads) > 0 else "compression",
            _MEMBER: member | {"length": max(group.member.facts["length"].value, 200)},
            "loads": [
                {"case": n, "duration": names[load.duration], "N": load.N, "V": load.V * across}
                for n, load in enumerate(loads, 1)
            ],
        }
        tree = document.from_data(data | {"require": self._required()}, str(group.sites[0]))
        assert isinstance(tree, document.Fields)
        for key, wish in self.wishes.values.items():
            if isinstance(own := tree.values.get(key), document.Fields) and own.values:
                wish = self._joined(own, wish)
            tree.values[key], tree.key_places[key] = wish, wish.place
        return read_brief(Parsed(tree), self.rulebook)

    def rigid(self, sites: Collection[Site]) -> dict[str, Any]:
        """With a connection that has neither joint nor spring at each of these places."""
        data = self._stripped()
        for site in sites:
            data[TRUSSES][site.truss]["connections"].append(site.written)
        return data

    def jointed(self, chosen: Mapping[Group, Choice]) -> tuple[dict[str, Any], dict[Group, str]]:
        """The design file, and the name of each group's joint in it."""
        data, names = self._stripped(), {}
        members, joints = data["members"], data["joints"]
        for group, choice in chosen.items():
            one = choice.sized
            stem = f"{group.member.name}-{'end' if group.sites[0].bar else 'node'}"
            taken = [*joints, *members, *(item.name for item in self.design.items)]
            name = next(f"{stem}-{n}" for n in count(1) if not find_name(f"{stem}-{n}", taken))
            called = {key: f"{name}-{key}" for key in one.design["members"] if key != _MEMBER}
            members |= {new: one.design["members"][key] for key, new in called.items()}
            joint = {k: v for k, v in one.design["joints"][JOINT].items() if k != "loads"}
            joints[name] = _renamed(joint, called | {_MEMBER: group.member.name})
            placed = {"joint": name} | ({} if choice.across else {"across": "separate"})
            for site in group.sites:
                data[TRUSSES][site.truss]["connections"].append(site.written | placed)
            names[group] = name
        return data, names

    def _details(self) -> list[Node]:
        return [c.detail for truss in self.trusses for c in truss.analysis.carried if c.detail]

    def _required(self) -> dict[str, Any]:
        """What the design asks of the joints that are replaced, it asks of the new ones."""
        required: dict[str, Any] = {}
        for fact, key in self.rulebook.matrix.carries_over.items():
            type_ = self.rulebook.quantity("lateral_joint", fact).type
            values = [
                plain_value(joint.facts[fact].value, type_, self.rulebook.vocabulary)
                for joint in self._details()
                if fact in joint.facts
            ]
            if asked := [value for value in values if value not in (False, "none")]:
                required[key] = max(asked, key=str)
        return required

    def _stripped(self) -> dict[str, Any]:
        """Without the connections in timber, and without the joints that served them."""
        data = self._spelt(_plain(self.design.tree), ("members", "joints", TRUSSES))
        data.setdefault("joints", {})
        for detail in self._details():
            data["joints"].pop(detail.name, None)
        for truss in self.trusses:
            written = self._spelt(data[TRUSSES][truss.name], ["connections"])
            data[TRUSSES][truss.name] = written
            written["connections"] = [
                site_of(c, truss).written | own_data(c.node, self.rulebook)
                for c in truss.analysis.carried
                if not truss.analysis.pieces[c.panel].timber
            ]
        return data

    def _spelt(self, data: Mapping[str, Any], keys: Collection[str]) -> dict[str, Any]:
        """A file may write these keys in its own way."""
        languages = self.rulebook.languages.values()
        return {find_key(key, keys, languages) or key: value for key, value in data.items()}

    def _joined(self, own: document.Fields, wish: document.Tree) -> document.Tree:
        if not isinstance(wish, document.Fields):
            return wish
        values = own.values | self._spelt(wish.values, own.values)
        return document.Fields(wish.place, values, {key: v.place for key, v in values.items()})


def _renamed(data: Any, members: Mapping[str, str]) -> Any:
    if isinstance(data, dict):
        return {k: members[v] if k == _MEMBER else _renamed(v, members) for k, v in data.items()}
    return [_renamed(one, members) for one in data] if isinstance(data, list) else data


def _plain(tree: document.Tree) -> Any:
    """With numbers and flags in place of the texts that they would be written as again."""
    if isinstance(tree, document.Fields):
        return {key: _plain(value) for key, value in tree.values.items()}
    if isinstance(tree, document.Items):
        return list(map(_plain, tree.items))
    for read in (int, float):
        try:
            if str(number := read(tree.text or "")) == tree.text and abs(number) < 1e15:
                return number
        except ValueError:
            continue
    return {"true": True, "false": False}.get(tree.text or "", tree.text)
