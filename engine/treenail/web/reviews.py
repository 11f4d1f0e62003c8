"""The latest reviews, kept so that a page can ask for one item after another."""

import hashlib
import json
import threading
from collections import OrderedDict
from dataclasses import dataclass

from treenail.api.inputs import read_with_forces
from treenail.facts.documents import Design
from treenail.facts.nodes import Node
from treenail.review.results import Item, Review
from treenail.review.reviewer import review
from treenail.rulebook.book import Rulebook
from treenail.web.bodies import Job

_MOST_KEPT = 4


@dataclass(frozen=True)
class Reviewed:
    id: str
    """A hash of the input, so no id ever stands for another input's result."""
    design: Design
    review: Review

    def items(self) -> dict[str, tuple[Node, Item]]:
        pairs = zip(self.design.items, self.review.items, strict=True)
        return {item.id: (node, item) for node, item in pairs}


def reviewed(job: Job, rulebook: Rulebook, key: str | None = None) -> Reviewed:
    """`key` is the job's hash, if that is known."""
    design = read_with_forces(job.design, job.tables(), rulebook)
    return Reviewed(key or _hash(job, rulebook), design, review(design, rulebook))


class Reviews:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._kept: OrderedDict[str, Reviewed] = OrderedDict()
        self._lock = threading.Lock()

    def of(self, job: Job) -> Reviewed:
        key = _hash(job, self._rulebook)
        found = self.get(key) or reviewed(job, self._rulebook, key)
        with self._lock:
            self._kept[key] = found
            if len(self._kept) > _MOST_KEPT:
                self._kept.popitem(last=False)
        return found

    def get(self, key: str) -> Reviewed | None:
        with self._lock:
            if key in self._kept:
                self._kept.move_to_end(key)
            return self._kept.get(key)


def _hash(job: Job, rulebook: Rulebook) -> str:
    """Unlike the hash in a result, it counts the order of keys, which orders the items."""
    tables = [(file.name, hashlib.sha256(file.content).hexdigest()) for file in job.forces]
    return hashlib.sha256(json.dumps([rulebook.hash, job.design, tables]).encode()).hexdigest()
