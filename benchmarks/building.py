"""Speed and memory of a whole building's review. Exits 1 if a target is missed."""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import yaml
from targets import at_most, run

EXAMPLES = Path(__file__).parents[1] / "examples"
JOINTS, CASES = 2000, 500
DURATIONS = ["permanent", "long", "medium", "short", "instantaneous"]


def write_building(folder: Path, joints: int) -> tuple[Path, Path]:
    """Each joint is written out in full, with twelve dowels through a central plate."""
    design = yaml.safe_load((EXAMPLES / "building.yaml").read_text(encoding="utf-8"))
    detail = design.pop("joints")["splice"]
    detail["layers"][1] = {"steel": "S355", "t": 12}
    line = yaml.safe_dump(detail, default_flow_style=True, width=1000)
    text = yaml.safe_dump(design) + "joints:\n" + "".join(f"  J{n}: {line}" for n in range(joints))
    (folder / "design.yaml").write_text(text, encoding="utf-8")
    random = np.random.default_rng(1)
    with (folder / "forces.csv").open("w", encoding="utf-8") as file:
        for first in range(0, joints, 100):
            names = np.repeat([f"J{n}" for n in range(first, first + 100)], CASES)
            rows = {"joint": names, "case": [f"CO{n}" for n in range(CASES)] * 100}
            rows["duration"] = DURATIONS * (len(names) // len(DURATIONS))
            for name, most in (("N [kN]", 40), ("V [kN]", 4), ("M [kNm]", 1)):
                rows[name] = random.uniform(-most, most, len(names)).round(2)
            pd.DataFrame(rows).to_csv(file, index=False, header=not first)
    return folder / "design.yaml", folder / "forces.csv"


def review(joints: int, repeats: int) -> tuple[float, float, int]:
    """The times of the review and of a process that only reads the table, and the memory."""
    with tempfile.TemporaryDirectory() as folder:
        design, forces = write_building(Path(folder), joints)
        reading, _ = run("-c", f"import pandas; pandas.read_csv({str(forces)!r})", repeats=repeats)
        command = "-m", "treenail", "check", design, "--forces", forces, "--format", "json"
        seconds, memory = run(*command, repeats=repeats)
    return seconds, reading, memory


def main() -> int:
    imports, _ = run("-c", "import pandas, networkx", repeats=9)
    one, _ = run("-m", "treenail", "check", EXAMPLES / "hall-chord-splice.yaml", repeats=9)
    seconds, reading, memory = review(JOINTS, 3)
    met = [
        at_most("check of one joint over importing pandas and networkx", one / imports, 1.5),
        at_most(f"{JOINTS} joints × {CASES} cases over read_csv", seconds / reading, 25),
        at_most("Its peak memory, MB", memory, 1536),
    ]
    tenfold, _, tenfold_memory = review(10 * JOINTS, 1)
    met.append(at_most("Ten times the joints, in time", tenfold / seconds, 12))
    met.append(at_most("Their peak memory, MB", tenfold_memory, 4096))
    return not all(met)


if __name__ == "__main__":
    sys.exit(main())
