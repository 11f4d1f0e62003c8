"""Messages with expressions in braces: `needs {a3_min}`."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from treenail.language.compiler import Compiler
from treenail.language.tree import Expression
from treenail.language.typeset import spoken_formula
from treenail.reading.problems import Mistake
from treenail.wording import say

_GAP = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True)
class Template:
    """Gaps are named by what stands in their braces, so a translation may reorder them."""

    text: str = ""
    gaps: Mapping[str, "Expression | Template | str"] = field(default_factory=dict)

    @property
    def expressions(self) -> tuple[Expression, ...]:
        found: list[Expression] = []
        for gap in self.gaps.values():
            if not isinstance(gap, str):
                found += gap.expressions if isinstance(gap, Template) else [gap]
        return tuple(found)

    def filled(self, shown: Callable[[Expression], str]) -> str:
        """In the spoken language."""

        def fill(match: re.Match[str]) -> str:
            if isinstance(gap := self.gaps[match[1]], str):
                return gap
            return gap.filled(shown) if isinstance(gap, Template) else shown(gap)

        return _GAP.sub(fill, say(self.text)) if self.gaps else say(self.text)

    def __str__(self) -> str:
        return self.filled(lambda gap: f"{{{spoken_formula(gap)}}}")


def compile_template(text: str, compiler: Compiler) -> Template:
    text = " ".join(text.split())
    if any(brace in _GAP.sub("", text) for brace in "{}"):
        raise Mistake("a brace has no partner", "Write values as {expression}.")
    return Template(text, {gap: compiler.compile(gap) for gap in _GAP.findall(text)})
