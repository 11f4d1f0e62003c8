"""What the benchmarks share: whole processes timed, and figures held against their targets."""

import compileall
import os
import subprocess
import sys
import time
from pathlib import Path

import treenail


def run(*arguments: object, repeats: int = 1) -> tuple[float, int]:
    """The best time of a Python process, and its peak memory in MB."""
    compileall.compile_dir(Path(treenail.__file__).parent, quiet=1)  # As pip does on installing.
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - start)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1, 3):
            raise SystemExit(f"{arguments} failed")
    return min(times), usage.ru_maxrss // 1024


def at_most(name: str, value: float, target: float) -> bool:
    return _shown(name, value, f"at most {target:,}", value <= target)


def at_least(name: str, value: float, target: float) -> bool:
    return _shown(name, value, f"at least {target:,}", value >= target)


def _shown(name: str, value: float, target: str, met: bool) -> bool:
    print(f"{name}: {value:,.2f} ({target}: {'met' if met else 'MISSED'})", flush=True)
    return met
