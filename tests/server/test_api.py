import io
import zipfile
from concurrent.futures import ThreadPoolExecutor
from itertools import islice, product

import pytest
import requests

import bnspell
import stemmer
from bnspell.server import limits


def distinct_misspellings(count):
    return ["ঝঞ" + "".join(rest) for rest in islice(product("খঘছঠঢথধফ", repeat=4), count)]


def test_health(server):
    health = requests.get(f"{server.url}/health").json()
    assert health == {"status": "ok", "version": bnspell.__version__}


def test_check_finds_and_corrects(api):
    result = api("check", text="আমি বাড়ী যাব। Hello <b>", limit=1)
    assert result == {
        "findings": [{"start": 4, "end": 9, "word": "বাড়ী", "suggestions": ["বাড়ি"]}],
        "offset_unit": "code-point",
        "suggestions_complete": True,
    }


@pytest.mark.parametrize(("unit", "start"), [("code-point", 3), ("utf-16", 5)])
def test_offsets_are_into_the_text_as_sent(api, unit, start):
    precomposed = "বা\u09dcী"
    (found,) = api("check", text=f"😀😀 {precomposed} 😀", offset_unit=unit)["findings"]
    assert (found["start"], found["end"], found["word"]) == (start, start + 4, precomposed)
    token = api("tag", text=f"😀😀 {precomposed}", offset_unit=unit)["sentences"][0][-1]
    assert (token["start"], token["end"]) == (start, start + 4)


def test_a_long_text_gets_what_the_library_finds(api):
    text = "আমি বাড়ী যাব,\r\nকিন্তূ https://example.org/ভূল নয়। " * 200 + "দক্ষিন," * 300
    expected = [(f.start, f.end, f.word, f.suggestions) for f in bnspell.check_text(text)]
    assert len(expected) == 700
    assert [tuple(found.values()) for found in api("check", text=text)["findings"]] == expected


def test_beyond_the_budget_findings_come_without_suggestions(api):
    crowd = " ".join(distinct_misspellings(limits.SUGGESTED_WORDS - 1))
    first, second = api("check/batch", texts=[f"বাড়ী {crowd}", "কিন্তূ বাড়ী"])["results"]
    assert first["suggestions_complete"]
    assert not second["suggestions_complete"]
    assert [found["suggestions"][:1] for found in second["findings"]] == [[], ["বাড়ি"]]


def test_suggest(api):
    wrong = api("suggest", word="কিন্তূ", limit=1)
    assert wrong == {"word": "কিন্তূ", "correct": False, "suggestions": ["কিন্তু"]}
    assert api("suggest", word="কিন্তু", limit=1.0)["correct"]


def test_analyze(api):
    result = api("analyze", word="বইগুলোতে")
    assert result["segments"] == ["বই", "গুলো", "তে"]
    assert result["analyses"][0] == bnspell.analyze("বইগুলোতে")[0].as_dict()
    assert api("analyze", word="ঝঞখঘগুলোতে")["analyses"] == []
    assert api("analyze", word="ঝঞখঘগুলোতে", guess=True)["analyses"][0]["guessed"]


def test_lemmatize_and_stem(api):
    result = api("lemmatize", word="গিয়েছিলাম")
    assert (result["lemma"], result["root"]) == ("যাওয়া", "যা")
    assert api("stem", word="গিয়েছিলাম")["stem"] == stemmer.stem("যাওয়া")
    assert api("stem", word="গিয়েছিলাম", mode="light")["stem"] != stemmer.stem("যাওয়া")


def test_tag(api):
    first, second = api("tag", text="আমরা ভাত খেলাম। সে আসবে।")["sentences"]
    assert [token["pos"] for token in first] == ["PRON", "NOUN", "VERB", "PUNCT"]
    assert (second[1]["lemma"], second[1]["features"]["Tense"]) == ("আসা", "Fut")


def test_tag_cuts_an_endless_run_and_loses_nothing(api):
    run = "ক" * 10_000
    text = f"আমি {run} যাব।"
    tokens = [token for sentence in api("tag", text=text)["sentences"] for token in sentence]
    assert "".join(token["text"] for token in tokens) == text.replace(" ", "")
    assert all(text[token["start"] : token["end"]] == token["text"] for token in tokens)
    assert max(len(token["text"]) for token in tokens) == limits.RUN_CHARACTERS


def test_generate(api):
    def forms(**features):
        return [form["word"] for form in api("generate", lemma="করা", features=features)["forms"]]

    assert {"করব", "করিব", "করবই"} <= set(forms(Tense="Fut", Person="1"))
    assert forms(Tense="Fut", Person="1", Style=None, Clitic=None) == ["করব", "করবো"]
    assert api("generate", lemma="ঝঞখঘ")["forms"] == []


def test_tables(api):
    found = api("tables", lemma="যাওয়া")["tables"]
    tables = {table["title"]["english"]: table for table in found if table["pos"] == "VERB"}
    for title, form in (("Cholit", "যাব"), ("Sadhu", "যাইব")):
        (future,) = (row for row in tables[title]["rows"] if row["label"]["english"] == "future")
        assert future["cells"][0][0] == form


@pytest.mark.parametrize(
    ("route", "item"),
    [
        ("check", "text"),
        ("suggest", "word"),
        ("analyze", "word"),
        ("lemmatize", "word"),
        ("stem", "word"),
        ("tag", "text"),
        ("generate", "lemma"),
    ],
)
def test_a_batch_answers_as_its_items_would(api, route, item):
    items = ["বাড়ী", "করা", "Hello", "কাজ করা", " ", "\0"]
    singly = [api(route, **{item: one}) for one in items]
    assert api(f"{route}/batch", **{f"{item}s": items})["results"] == singly
    assert api(f"{route}/batch", **{f"{item}s": []})["results"] == []


@pytest.mark.parametrize(
    ("route", "body", "cause"),
    [
        ("check", {}, "text: Field required"),
        ("check", {"text": "", "limt": 1}, "limt: Extra inputs"),
        ("check", dict.fromkeys(map(str, range(1000))), "too many fields"),
        ("check", {"text": "\ud800"}, "text: "),
        ("check", {"text": "", "\ud800": 1}, ""),
        ("check", {"text": "", "limit": limits.SUGGESTIONS_PER_WORD + 1}, "15"),
        ("check", {"text": "a" * (limits.TEXT_CHARACTERS + 1)}, "100000"),
        ("check/batch", {"texts": ["a" * 60_000] * 2}, "100000"),
        ("tag/batch", {"texts": [""] * (limits.BATCH_ITEMS + 1)}, "1000"),
        ("suggest/batch", {"words": ["ক"] * (limits.SUGGESTED_WORDS + 1)}, "500"),
        ("generate/batch", {"lemmas": ["করা"] * (limits.BATCH_LEMMAS + 1)}, "20"),
        ("analyze", {"word": "ক" * (limits.WORD_CHARACTERS + 1)}, "100"),
        ("generate", {"lemma": "করা", "features": {"Tense": "Soon"}}, "'Fut'"),
        ("generate", {"lemma": "করা", "features": {"lemma": "x"}}, "features.lemma"),
    ],
)
def test_a_refusal_is_one_short_line(api, route, body, cause):
    detail = api(route, status=422, **body)["detail"]
    assert cause in detail
    assert len(detail) < 200
    assert "\n" not in detail


def test_dictionaries_download(server):
    def download(program):
        return requests.get(f"{server.url}/downloads/{program}")

    expected = {"firefox": ".xpi", "libreoffice": ".oxt", "hunspell": ".zip"}
    with ThreadPoolExecutor() as pool:
        responses = list(pool.map(download, expected))
    for response, ending in zip(responses, expected.values(), strict=True):
        assert response.headers["content-disposition"].endswith(f'{ending}"')
        names = zipfile.ZipFile(io.BytesIO(response.content)).namelist()
        assert {".aff", ".dic"} <= {name[-4:] for name in names}
    assert download("word").status_code == 404
