"""Proofreading, correcting and converting over HTTP."""

from dataclasses import asdict

import pytest
import requests

import bnspell
from bnspell.checking import catalogue
from bnspell.server import limits

FAULTY = "আমি বাড়ী যাব । কথা গুলো মনে রেখো।"
NAME = "ঝঞখঘপুর"


def rules_in(result):
    return [found["rule"] for found in result["findings"]]


def test_proofread_gives_what_the_library_does(api):
    text = f"{FAULTY}\r\n\r\nআমার কিন্তূ ভালো লাগে।\n\n" * 100
    expected = [asdict(found) for found in bnspell.proofread(text, language="bn", limit=2)]
    assert len(expected) == 400
    assert api("proofread", text=text, language="bn", limit=2)["findings"] == expected


def test_a_finding_in_full(api):
    (found,) = api("proofread", text="😀 কথা গুলো মনে রেখো।", offset_unit="utf-16")["findings"]
    assert (found["start"], found["end"], found["suggestions"]) == (3, 11, ["কথাগুলো"])
    assert (found["rule"], found["category"]) == ("detached-ending", "grammar")
    assert "write “কথাগুলো”" in found["message"]


def test_choosing_rules(api):
    assert rules_in(api("proofread", text=FAULTY, select=["grammar"])) == ["detached-ending"]
    rest = api("proofread", text=FAULTY, ignore=["spelling", "detached-ending"])
    assert rules_in(rest) == ["space-before-mark"]


def test_the_released_route_still_reports_misspellings_alone(api):
    (found,) = api("check", text=FAULTY)["findings"]
    assert list(found) == ["start", "end", "word", "suggestions"]


def test_words_count_for_their_request_alone(api):
    def flagged(**options):
        result = api("proofread", text=f"{NAME} দূরে। সে {NAME}ের ছেলে।", **options)
        return [found["word"] for found in result["findings"]]

    assert flagged(words={NAME: "ঢাকা"}) == []
    assert flagged(words=[NAME]) == flagged(words={NAME: None}) == [f"{NAME}ের"]
    assert flagged() == [NAME, f"{NAME}ের"]
    assert api("correct", text="আমি বাড়ী যাব।", words=["বাড়ী"])["text"] == "আমি বাড়ী যাব।"


def test_only_some_blocks_are_checked_and_the_rest_is_context(api):
    sadhu = "তাহারা বাজারে গিয়াছিল।"
    cholit = ["আমরা কাল গ্রামে গিয়েছিলাম। তারা আমাদের দেখে খুশি হয়েছিল। সে বলল, আবার আসবে।"] * 8
    (alone,) = api("proofread/blocks", blocks=[sadhu])["results"]
    assert rules_in(alone) == []
    last, first = api("proofread/blocks", blocks=["কিন্তূ", *cholit, sadhu], only=[9, 0])["results"]
    assert set(rules_in(last)) == {"sadhu-in-cholit"}
    assert last["findings"][0]["start"] == 0
    assert [found["word"] for found in first["findings"]] == ["কিন্তূ"]
    assert api("proofread/blocks", blocks=["কিন্তূ"], only=[])["results"] == []


def test_correct_makes_the_safe_fixes(api):
    text = "😀 আমি বাড়ী যাব ।\r\nHello"
    assert api("correct", text=text) == {"text": "😀 আমি বাড়ি যাব।\r\nHello"}
    assert api("correct", text=text, ignore=["punctuation"])["text"] == "😀 আমি বাড়ি যাব ।\r\nHello"


@pytest.mark.parametrize(
    ("source", "text", "expected"),
    [
        ("bijoy", "evsjv 1971", "বাংলা ১৯৭১"),
        ("mixed", "In 1971, it said:\nAvwg evsjvq Mvb MvB", "In 1971, it said:\nআমি বাংলায় গান গাই"),
        ("roman", "ami bhat khai", "আমি ভাত খাই"),
        ("sadhu", "তাহারা বাজারে গিয়াছিল।", "তারা বাজারে গিয়েছিল।"),
    ],
)
def test_convert(api, source, text, expected):
    assert api("convert", text=text, **{"from": source}) == {"text": expected}


@pytest.mark.parametrize(
    ("route", "options"), [("proofread", {}), ("correct", {}), ("convert", {"from": "bijoy"})]
)
def test_a_batch_answers_as_its_items_would(api, route, options):
    texts = [FAULTY, "", "evsjv", " ", "\0"]
    singly = [api(route, text=text, **options) for text in texts]
    assert api(f"{route}/batch", texts=texts, **options)["results"] == singly


def test_rules_are_listed(server):
    rules = {one["id"]: one for one in requests.get(f"{server.url}/api/v1/rules").json()["rules"]}
    assert list(rules) == list(catalogue())
    assert rules["subject-verb"]["category"] == "grammar"
    assert rules["subject-verb"]["languagetool_id"] == "BN_SUBJECT_VERB"


@pytest.mark.parametrize(
    ("route", "body", "cause"),
    [
        ("proofread", {"text": "a" * (limits.TEXT_CHARACTERS + 1)}, "100000"),
        ("proofread", {"text": "", "ignore": ["speling"]}, "ignore.0: this is no rule"),
        ("proofread", {"text": "", "language": "hi"}, "'bn'"),
        ("proofread", {"text": "", "words": ["Dhaka"]}, "words: 'Dhaka' is not one Bengali"),
        ("proofread", {"text": "", "words": {NAME: "ঝঞখঘ"}}, "not a known dictionary form"),
        ("proofread", {"text": "", "words": [["ক"]]}, "words: "),
        ("proofread", {"text": "", "words": ["ক\ud800"]}, "words"),
        ("correct", {"text": "", "words": ["ক"] * (limits.OWN_WORDS + 1)}, "5000"),
        ("correct/batch", {"texts": ["a" * 60_000] * 2}, "100000"),
        ("convert", {"text": ""}, "from: Field required"),
        ("proofread/blocks", {"blocks": ["a" * 60_000] * 2}, "100000"),
        ("proofread/blocks", {"blocks": [""], "only": [1]}, "not there"),
        ("proofread/blocks", {"blocks": [""], "only": [0, 0]}, "twice"),
    ],
)
def test_a_refusal_is_one_short_line(api, route, body, cause):
    detail = api(route, status=422, **body)["detail"]
    assert cause in detail
    assert len(detail) < 200
