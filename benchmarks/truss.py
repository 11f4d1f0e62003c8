"""Speed and memory of the hall truss, analysed and reviewed. Exits 1 if a target is missed."""

from building import EXAMPLES
from targets import at_most, run

MOST_RATIO, MOST_MB = 5, 500
ROUNDS = 5
TRUSSES = [f"hall-truss-{number}" for number in (1, 2, 3)]


def main() -> int:
    """The designs take turns, so that a busy moment does not fall on one of them alone."""
    names = ["hall-chord-splice", *TRUSSES, "roof-truss"]
    rounds = [
        [run("-m", "treenail", "check", EXAMPLES / f"{name}.yaml") for name in names]
        for _ in range(ROUNDS)
    ]
    best = dict(zip(names, map(min, zip(*rounds, strict=True)), strict=True))
    (one_joint, _), met = best.pop(names[0]), []
    for name, (seconds, memory) in best.items():
        met.append(at_most(f"{name} over one joint", seconds / one_joint, MOST_RATIO))
        met.append(at_most("Its peak memory, MB", memory, MOST_MB))
    return not all(met)


if __name__ == "__main__":
    raise SystemExit(main())
