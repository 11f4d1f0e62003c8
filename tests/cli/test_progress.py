import subprocess
import sys

import pytest

from designs import EXAMPLES

pexpect = pytest.importorskip("pexpect")

ONE_BY_ONE = """
import sys
from treenail.cli.main import app
from treenail.facts import batches
batches.BATCH_CELLS = 1
app(sys.argv[1:])
"""
ARGUMENTS = ["-c", ONE_BY_ONE, "check", str(EXAMPLES / "inclined-screws.yaml")]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_run_of_several_batches_shows_progress_on_a_terminal_only(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    shown = pexpect.spawn(sys.executable, ARGUMENTS, encoding="utf-8", timeout=60).read()
    assert "Checking" in shown and "33%" in shown
    piped = subprocess.run([sys.executable, *ARGUMENTS], capture_output=True, check=True)
    assert b"Checking" not in piped.stdout + piped.stderr
