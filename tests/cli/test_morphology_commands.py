import json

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
