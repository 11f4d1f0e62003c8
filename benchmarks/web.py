"""The web API against the command, and under 8 clients at once. Exits 1 if a target is missed."""

import copy
import math
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx
import yaml
from building import EXAMPLES, run

SPLICE = EXAMPLES / "hall-chord-splice.yaml"
DESIGN = yaml.safe_load(SPLICE.read_text(encoding="utf-8"))
CLIENTS, REQUESTS = 8, 1000
ROUNDS, REQUESTS_IN_A_ROUND = 5, 9


@contextmanager
def serving() -> Iterator[str]:
    command = [sys.executable, "-m", "treenail", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://[\d.]+:\d+", server.stdout.readline())[0]
        finally:
            server.terminate()


def connect(address: str) -> httpx.Client:
    return httpx.Client(base_url=address, timeout=60, trust_env=False)


def gets_own_result(client: httpx.Client, number: int) -> bool:
    """Each number has its own project and force, which the fasteners share equally."""
    design, force = copy.deepcopy(DESIGN), 500 + number
    joint = design["joints"]["splice"]
    design["project"], joint["loads"][0]["N"] = f"Design {number}", force
    result = client.post("/api/check", json=design).raise_for_status().json()
    share = force / joint["pattern"]["rows"] / joint["pattern"]["per_row"]
    found = result["items"][0]["values"]["F_v_Ed"]["value"]
    return result["project"] == design["project"] and math.isclose(found, share)


def over_the_command(address: str) -> float:
    """The median request over the best process. They take turns, to meet the same noise."""
    requests, commands = [], []
    with connect(address) as client:
        for turn in range(ROUNDS):
            commands.append(run("-m", "treenail", "check", SPLICE, "--format", "json")[0])
            for number in range(turn, ROUNDS * REQUESTS_IN_A_ROUND, ROUNDS):
                start = time.perf_counter()
                gets_own_result(client, number)
                requests.append(time.perf_counter() - start)
    return statistics.median(requests) / min(commands)


def under_load(address: str) -> list[str]:
    """For each request: own, foreign or error."""

    def outcome(client: httpx.Client, number: int) -> str:
        try:
            return "own" if gets_own_result(client, number) else "foreign"
        except httpx.HTTPError:
            return "error"

    def one_client(first: int) -> list[str]:
        with connect(address) as client:
            return [outcome(client, number) for number in range(first, REQUESTS, CLIENTS)]

    with ThreadPoolExecutor(CLIENTS) as pool:
        return [one for outcomes in pool.map(one_client, range(CLIENTS)) for one in outcomes]


def main() -> int:
    with serving() as address:
        ratio, outcomes = over_the_command(address), under_load(address)
    print(f"POST /api/check of one joint over the command: {ratio:.3f} (target under 0.2)")
    print(
        f"{CLIENTS} clients, {len(outcomes):,} requests: {outcomes.count('error')} errors, "
        f"{outcomes.count('foreign')} results of another (target none)"
    )
    return ratio >= 0.2 or outcomes.count("own") < REQUESTS


if __name__ == "__main__":
    sys.exit(main())
