import json

import language_tool_python
import pytest
import requests

from bnspell.server import limits


@pytest.fixture
def check(server):
    def post(status=200, **form):
        response = requests.post(f"{server.url}/v2/check", data={"language": "bn"} | form)
        assert response.status_code == status, response.text
        return response.json() if response.ok else response.text

    return post


def marked(text, place):
    """What a client that counts UTF-16 units would underline."""
    start = 2 * place["offset"]
    return text.encode("utf-16-le")[start : start + 2 * place["length"]].decode("utf-16-le")


@pytest.mark.parametrize("language", ["bn", "bn-BD", "bn-IN", "auto"])
def test_a_real_client_corrects_a_text(server, language):
    with language_tool_python.LanguageTool(language, remote_server=server.url) as tool:
        text = "😀 আমি বাড়ী যাব। 😀 কিন্তূ আজ নয়।"
        assert tool.correct(text) == "😀 আমি বাড়ি যাব। 😀 কিন্তু আজ নয়।"
        assert {match.rule_issue_type for match in tool.check(text)} == {"misspelling"}
        tool.disable_spellchecking()
        assert tool.check(text) == []


def test_a_match_in_full(check):
    text = "সে এল। " * 10 + "ড. রহমান 😀\nবাড়ী যাবেন। " + "সে গেল। " * 10
    (match,) = check(text=text)["matches"]
    assert marked(text, match) == "বাড়ী"
    context = match["context"]
    assert marked(context["text"], context) == "বাড়ী"
    assert context["text"][:3] == context["text"][-3:] == "..."
    assert "\n" not in context["text"]
    assert match["sentence"] == "ড. রহমান 😀\nবাড়ী যাবেন।"
    assert match["replacements"][0] == {"value": "বাড়ি"}
    assert match["message"]


@pytest.mark.parametrize(
    ("parts", "wrong"),
    [
        ([{"markup": "<p title='ভূল😀'>"}, {"text": "বাড়ী"}, {"markup": "</p>"}], ["বাড়ী"]),
        ([{"text": "দে"}, {"markup": "<b>"}, {"text": "শের"}], []),
        ([{"text": "বা"}, {"markup": "<b>"}, {"text": "ড়ী"}], ["বা<b>ড়ী"]),
        ([{"text": "আমি"}, {"markup": "<br>", "interpretAs": "\n"}, {"text": "কিন্তূ"}], ["কিন্তূ"]),
        ([{"markup": "&#2453;", "interpretAs": "ক"}, {"text": "িন্তূ"}], ["&#2453;িন্তূ"]),
        ([{"text": "আমি "}, {"markup": "<img>"}, {"text": " যাব।"}], []),
        ([{"text": ""}, {"markup": ""}], []),
        ([], []),
    ],
)
def test_annotated_offsets_count_the_markup(check, parts, wrong):
    source = "".join(part.get("text") or part.get("markup", "") for part in parts)
    matches = check(data=json.dumps({"annotation": parts}))["matches"]
    assert [marked(source, match) for match in matches] == wrong


def test_other_ways_that_clients_send_text(server, check):
    url, form = f"{server.url}/v2/check", {"language": "bn_bd", "text": "বাড়ী"}
    answers = [
        requests.get(url, params=form).json(),
        requests.post(url, params=form).json(),
        requests.post(url, data="text=বাড়ী&language=bn-BD".encode()).json(),
        check(language="bn-BD", data='{"text": "বাড়ী"}', level="picky"),
    ]
    expected = check(**form)
    assert len(expected["matches"]) == 1
    assert answers == [expected] * 4


@pytest.mark.parametrize(
    ("choice", "count"),
    [
        ({"disabledRules": "OTHER,BN_SPELLER_RULE"}, 0),
        ({"disabledRules": "OTHER"}, 1),
        ({"enabledOnly": "true", "enabledRules": "OTHER"}, 0),
        ({"enabledOnly": "true", "enabledRules": "BN_SPELLER_RULE"}, 1),
        ({"enabledOnly": "true", "enabledCategories": "TYPOS"}, 1),
    ],
)
def test_choosing_rules(check, choice, count):
    assert len(check(text="বাড়ী", **choice)["matches"]) == count


EVERY_KIND = "আমি বাড়ী যাব । কথা গুলো মনে রেখো। অামি আমাার বই চাই। মন্ত্রী কেতস্কি এলেন।"
SPELLING = {"BN_SPELLER_RULE", "BN_DOUBLED_SIGN", "BN_UNKNOWN_WORD"}
THE_REST = {"BN_SPACE_BEFORE_MARK", "BN_DETACHED_ENDING", "BN_MISENCODED"}


def test_every_kind_of_rule_has_its_category_and_issue_type(check):
    matches = {match["rule"]["id"]: match for match in check(text=EVERY_KIND)["matches"]}
    assert {
        name: (match["rule"]["category"]["id"], match["rule"]["issueType"])
        for name, match in matches.items()
    } == {
        "BN_SPELLER_RULE": ("TYPOS", "misspelling"),
        "BN_DOUBLED_SIGN": ("TYPOS", "misspelling"),
        "BN_UNKNOWN_WORD": ("STYLE", "style"),
        "BN_SPACE_BEFORE_MARK": ("PUNCTUATION", "typographical"),
        "BN_DETACHED_ENDING": ("GRAMMAR", "grammar"),
        "BN_MISENCODED": ("TYPOGRAPHY", "characters"),
    }
    hint = matches["BN_UNKNOWN_WORD"]
    assert (hint["type"], hint["replacements"]) == ({"typeName": "Hint"}, [])


@pytest.mark.parametrize(
    ("choice", "left"),
    [
        ({"disabledRules": "BN_SPELLER_RULE"}, THE_REST),
        ({"disabledCategories": "TYPOS"}, THE_REST),
        ({"disabledCategories": "GRAMMAR, PUNCTUATION,TYPOGRAPHY"}, SPELLING),
        ({"disabledRules": "BN_UNKNOWN_WORD,doubled-sign"}, {"BN_SPELLER_RULE", *THE_REST}),
        (
            {"disabledCategories": "TYPOS", "enabledRules": "BN_DOUBLED_SIGN"},
            {"BN_DOUBLED_SIGN", *THE_REST},
        ),
        ({"enabledOnly": "true", "enabledRules": "BN_SPELLER_RULE"}, SPELLING),
        ({"enabledOnly": "true", "enabledCategories": "GRAMMAR"}, {"BN_DETACHED_ENDING"}),
    ],
)
def test_switching_rules_and_categories(check, choice, left):
    assert {match["rule"]["id"] for match in check(text=EVERY_KIND, **choice)["matches"]} == left


def test_messages_are_in_english_for_those_whose_language_it_is(check):
    assert "লিখুন" in check(text="কথা গুলো মনে রেখো।")["matches"][0]["message"]
    assert "write" in check(text="কথা গুলো মনে রেখো।", motherTongue="en-GB")["matches"][0]["message"]


def test_the_paths_that_clients_probe(server):
    def get(path):
        return requests.get(f"{server.url}/v2/{path}")

    assert get("maxtextlength").text == "100000"
    assert get("info").json()["software"]["name"] == "bnspell"
    assert get("words?username=a&apiKey=b").json() == {"words": []}
    ids = [rule["ruleId"] for rule in get("configinfo?language=bn").json()["rules"]]
    assert len(set(ids)) == len(ids)
    assert set(ids) >= SPELLING | THE_REST
    for action, answer in (("add", {"added": False}), ("delete", {"deleted": False})):
        assert requests.post(f"{server.url}/v2/words/{action}", {"word": "ক"}).json() == answer


def test_too_many_matches_are_cut_and_said_to_be(check):
    result = check(text="বাড়ী, " * (limits.LANGUAGETOOL_MATCHES + 1))
    assert len(result["matches"]) == limits.LANGUAGETOOL_MATCHES
    assert result["warnings"]["incompleteResults"]
    assert max(len(match["sentence"]) for match in result["matches"]) < 1000


def test_the_longest_text_fits_the_body_limit(check):
    assert len(check(text="ক" * limits.TEXT_CHARACTERS)["matches"]) == 1


@pytest.mark.parametrize(
    ("form", "status", "cause"),
    [
        ({}, 400, "'text' or 'data'"),
        ({"text": "", "data": "{}"}, 400, "'text' or 'data'"),
        ({"text": "", "language": "en-US"}, 400, "bn-BD"),
        ({"text": b"\xff"}, 400, "UTF-8"),
        ({"data": "[" * 10_000}, 400, "JSON"),
        ({"data": '{"text": "\\ud800"}'}, 400, "JSON"),
        ({"data": '{"annotation": [{}]}'}, 400, "data.annotation.0"),
        ({"text": "a" * (limits.TEXT_CHARACTERS + 1)}, 413, "100000"),
        ({"text": "a" * limits.BODY_BYTES}, 413, "bytes"),
    ],
)
def test_refusals_are_plain_text(check, form, status, cause):
    message = check(status, **form)
    assert message.startswith("Error: ")
    assert cause in message
