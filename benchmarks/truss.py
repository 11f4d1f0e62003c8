"""Speed and memory of the hall truss, analysed and reviewed. Exits 1 if a target is missed."""

from building import EXAMPLES, run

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
    one_joint, missed = best[names[0]][0], False
    for name, (seconds, memory) in best.items():
        print(f"{name:18} {seconds:5.2f} s  {seconds / one_joint:4.1f} × one joint  {memory} MB")
        missed |= name in TRUSSES and (seconds > MOST_RATIO * one_joint or memory > MOST_MB)
    print(f"Target for the hall trusses: {MOST_RATIO} ×, {MOST_MB} MB")
    return int(missed)


if __name__ == "__main__":
    raise SystemExit(main())
