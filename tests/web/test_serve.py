import re
import subprocess
import sys

import httpx

from designs import PACK, design, run


def test_the_command_serves_with_a_rule_pack():
    command = [sys.executable, "-m", "treenail", "serve", "--port", "0", "--rules", PACK]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            answer = httpx.post(f"{address}/api/check", json=design(), timeout=60, trust_env=False)
        finally:
            server.terminate()
    assert list(answer.json()["packs"]) == [PACK.name]


def test_a_port_in_use_is_bad_input(address):
    result = run("serve", "--port", address.rpartition(":")[2])
    assert result.exit_code == 2
    assert "choose another with --port" in result.output
