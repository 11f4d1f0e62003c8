"""The wizard, through a real pseudo-terminal."""

import signal
import subprocess
import sys

import pytest
import yaml

import treenail

pexpect = pytest.importorskip("pexpect")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")


def wizard(folder):
    arguments = ["-m", "treenail", "wizard", "--folder", str(folder)]
    return pexpect.spawn(
        sys.executable,
        arguments,
        encoding="utf-8",
        timeout=60,
        dimensions=(50, 200),
        # A background job would pass on that it ignores Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def talk(session, *exchanges):
    for expected, reply in exchanges:
        session.expect_exact(expected)
        session.sendline(reply)


def test_from_questions_to_a_saved_design(tmp_path):
    (tmp_path / "brief.yaml").write_text("mine")
    session = wizard(tmp_path)
    talk(
        session,
        ("What does the joint carry?", "?"),
        ("hung", "tension"),
        ("design force N", "<"),
        ("What does the joint carry?", "hanger"),
        ("design force V", "25 mm"),
        ("wrong unit", "12,5"),
        ("How long", "mittel"),
        ("Which grade", "gl 24 h"),
        ("How wide", "160"),
        ("How deep", "0.32 m"),
        ("service class", "1"),
        ("fire resistance", "R30"),
    )
    asked = ""
    while session.expect([r"\? \[[a-z/]+\] ", "Save the design of which option"]) == 0:
        asked += session.before
        session.sendline("")
    assert "out of sight" not in asked  # R30 has left no system with outer plates.
    session.sendline("1")
    session.expect(pexpect.EOF)
    assert session.wait() == 0
    assert (tmp_path / "brief.yaml").read_text() == "mine"
    design = yaml.safe_load((tmp_path / "design.yaml").read_text(encoding="utf-8"))
    assert treenail.recommend(tmp_path / "brief-2.yaml", alternatives=0).options[0].design == design
    assert treenail.check(tmp_path / "design.yaml").verdict == "pass"


def test_stopping_keeps_the_answers(tmp_path):
    session = wizard(tmp_path)
    talk(session, ("What does the joint carry?", "shear"))
    session.expect_exact("design force V")
    session.sendintr()
    # Python misses a Ctrl-C that falls between printing a prompt and reading the answer.
    if session.expect([pexpect.EOF, pexpect.TIMEOUT], timeout=10):
        session.sendintr()
        session.expect(pexpect.EOF)
    assert yaml.safe_load((tmp_path / "brief.yaml").read_text())["action"] == "shear"


def test_without_a_terminal_it_points_to_recommend():
    command = [sys.executable, "-m", "treenail", "wizard"]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert done.returncode == 2
    assert "treenail recommend" in done.stderr
