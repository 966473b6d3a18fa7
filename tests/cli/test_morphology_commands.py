import json
import os
from concurrent.futures import ThreadPoolExecutor

import pytest


def test_version_and_help(cli):
    assert cli("--version").stdout.startswith("bnspell, version ")
    assert "generate" in cli("--help").stdout


def test_analyze(cli):
    assert "কর + েছিলাম\tকরা\tVERB" in cli("analyze", "করেছিলাম").stdout
    (result,) = json.loads(cli("analyze", "--format", "json", "দেশের").stdout)
    assert result["analyses"][0]["features"]["Case"] == "Gen"
    assert "unknown word" in cli("analyze", "দেশর").stdout


def test_generate_draws_both_styles(cli):
    cholit, sadhu = cli("generate", "খাওয়া").stdout.split("(VERB), Sadhu")
    (row,) = (line for line in cholit.splitlines() if "present continuous" in line)
    assert row.split()[2:] == ["খাচ্ছি", "খাচ্ছ", "খাচ্ছিস", "খাচ্ছে", "খাচ্ছেন"]
    assert "খাইতেছি" in sadhu


def test_generate_by_features(cli):
    result = cli("generate", "মা", "Case=Nom", "Number=Plur", "Clitic=", "--format", "json")
    assert json.loads(result.stdout)[0]["word"] == "মায়েরা"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["করেছি"], "try করা"), (["করা", "Tense"], "FEATURE=VALUE"), (["করা", "Tense=X"], "'Past'")],
)
def test_generate_names_the_cause(cli, arguments, cause):
    result = cli("generate", *arguments)
    assert result.returncode == 2
    assert cause in result.stderr
    assert result.stderr.count("\n") == 1


def test_analyze_adds_what_is_asked_for(cli):
    options = ("--unl", "--vector", "--segment", "--suggest")
    words = ("পড়িয়াছি", "চলন্ত", "নাটকীয়ই", "পরিক্ষার")
    verb, derived, long, wrong = json.loads(
        cli("analyze", *options, "--format", "json", *words).stdout
    )
    assert verb["analyses"][0]["vector"] == 0b101_01_001_01_11_0_000
    assert verb["analyses"][0]["unl"] == {
        "universal_word": "read(icl>do)",
        "labels": ["@present", "@complete"],
        "attributes": ["VERB", "1P", "PresentPerfect", "SADHU"],
    }
    assert derived["analyses"][0]["unl"]["attributes"] == ["ADJ", "ANTO", "MADJ"]
    assert derived["analyses"][0]["unl"]["universal_word"]
    assert (long["segments"], long["suggested_lemmas"]) == (["নাটক", "ঈয়", "ই"], [])
    assert (wrong["segments"], wrong["suggested_lemmas"][0]) == ([], "পরীক্ষা")
    text = cli("analyze", *options, *words).stdout
    assert "\tread(icl>do).@present.@complete (VERB,1P,PresentPerfect,SADHU)\n" in text
    assert "  segments: নাটক, ঈয়, ই\n" in text
    assert "  suggested lemmas: পরীক্ষা" in text


@pytest.mark.parametrize("base", ["চল", "চলা"])
def test_generate_derived_words(cli, base):
    assert {"চলন", "চলন্ত", "চলতি"} <= set(cli("generate", base, "--derived").stdout.split())


@pytest.mark.parametrize(
    ("arguments", "cause"), [(["নাটকের"], "try নাটক"), (["চলা", "Tense=Past"], "no features")]
)
def test_generate_derived_names_the_cause(cli, arguments, cause):
    result = cli("generate", "--derived", *arguments)
    assert result.returncode == 2
    assert cause in result.stderr


def test_export_writes_into_a_pipe_and_leaves_it_one(cli, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with ThreadPoolExecutor() as pool:
        export = pool.submit(cli, "export", "speling", pipe, "--lemma", "দেশ")
        assert "দেশের" in pipe.read_text("utf-8")
    assert export.result().returncode == 0
    assert pipe.is_fifo()
