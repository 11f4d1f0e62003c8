"""The German catalogue holds every phrase that can reach a result, and no other."""

import json
import re

import pytest

import phrases
import treenail


@pytest.fixture(scope="module")
def used():
    return phrases.used(treenail.load_rulebook())


@pytest.fixture(scope="module")
def german():
    return treenail.load_rulebook().languages["de"].phrases


def test_every_phrase_has_its_german(used, german):
    lacking = [
        f'  {json.dumps(text, ensure_ascii=False)}: ""  # {place}'
        for text, place in used.items()
        if text not in german
    ]
    if lacking:
        pytest.fail("Add to knowledge/translations/de/:\n" + "\n".join(lacking), pytrace=False)


def test_every_translation_is_used(used, german):
    assert [text for text in german if text not in used] == []


def test_a_translation_keeps_every_number_and_key(german):
    def kept(text):
        text = re.sub(r"(?<=\d),(?=\d)", ".", re.sub(r"\{[^{}]*\}", "", text))
        return set(re.findall(r"\d+(?:\.\d+)*|`[^`]+`", text))

    lost = {text: kept(text) - kept(translated) for text, translated in german.items()}
    assert {text: parts for text, parts in lost.items() if parts} == {}
