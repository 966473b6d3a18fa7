"""What `check` prints for each category, in each format."""

import io
import json

import openpyxl
import pytest
from sarif_pydantic import Sarif

MISSPELLED = "তার সাস্থ্য ভালো নেই।"
DETACHED = "কথা গুলো মনে রেখো।"
SPACED = "সে এসেছে ।"
NAME = "মন্ত্রী কোভালচুক ঢাকায় এসেছেন।"
ALL = "\n\n".join((MISSPELLED, DETACHED, SPACED, NAME))


def rules_of(outcome):
    return [finding["rule"] for finding in json.loads(outcome.text)]


def test_only_a_misspelling_has_no_message(run):
    spelling, grammar, punctuation, hint = run("check --suggestions 1", ALL).lines
    assert spelling == "<stdin>:1:5: সাস্থ্য -> স্বাস্থ্য"
    assert grammar.startswith("<stdin>:3:1: কথা গুলো -> কথাগুলো  [detached-ending] An ending")
    assert punctuation.startswith("<stdin>:5:9: “ ।” -> ।  [space-before-mark] ")
    assert hint.startswith("<stdin>:7:9: কোভালচুক -> ")
    assert "  [unknown-word] hint: " in hint


def test_json_keeps_its_keys_and_gains_four(run):
    (finding,) = json.loads(
        run("check --format json --suggestions 1 --language bn", MISSPELLED).text
    )
    assert "বানান" in finding.pop("message")
    assert finding == {
        **{"file": "<stdin>", "line": 1, "column": 5, "start": 4, "end": 11},
        **{"word": "সাস্থ্য", "suggestions": ["স্বাস্থ্য"]},
        **{"rule": "spelling", "category": "spelling", "safe": True},
    }


@pytest.mark.parametrize(
    ("options", "status", "lines"), [("", 0, 1), ("--strict", 1, 1), ("--ignore unknown", 0, 0)]
)
def test_a_hint_is_no_failure(run, options, status, lines):
    outcome = run(f"check {options}", NAME)
    assert (outcome.status, len(outcome.lines)) == (status, lines)


def test_words_are_all_that_the_lexicon_lacks_and_nothing_else(run):
    assert run("check --format words", ALL).lines == ["সাস্থ্য", "কোভালচুক"]
    assert run("check --format words", NAME).status == 1
    assert run("check --format words", DETACHED)[:2] == (0, b"")


def test_choosing_rules(run):
    assert rules_of(run("check --format json --select grammar,punctuation", ALL)) == [
        "detached-ending",
        "space-before-mark",
    ]
    options = "--ignore unknown --ignore grammar,space-before-mark"
    assert rules_of(run(f"check --format json {options}", ALL)) == ["spelling"]
    wrong = run("check --select speling", ALL)
    assert (wrong.status, "'speling' is no rule" in wrong.errors) == (2, True)


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.md", "<!-- bnspell: off -->\n{0}\n\n<!-- bnspell: on -->\n{0}\n"),
        ("a.html", "<!-- bnspell: ignore-next --><p>{0}</p>\n\n\n\n<p>{0}</p>"),
        ("a.yaml", "# bnspell: ignore-next\na: {0}\n\n\nb: {0}\n"),
        ("a.txt", "bnspell: off\nAvwg evsjvq Mvb MvB| {0}\n\nbnspell: on\n{0}\n"),
    ],
)
def test_ignore_comments_hold_for_check_and_fix(run, write, name, source):
    file = write(name, source.format(MISSPELLED))
    assert [each["line"] for each in json.loads(run(f"check --format json {name}").text)] == [5]
    run(f"fix {name}")
    assert file.read_text("utf-8") == "স্বাস্থ্য".join(source.format(MISSPELLED).rsplit("সাস্থ্য", 1))


def test_a_workbook_finding_names_its_sheet_and_cell(run, write):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "Costs"
    book.active["B7"] = MISSPELLED
    book.save(data)
    write("a.xlsx", data.getvalue())
    assert run("check --suggestions 1 a.xlsx").text.endswith("সাস্থ্য -> স্বাস্থ্য [Costs!B7]\n")
    for output_format in ("json", "github", "sarif"):
        assert "Costs!B7" in run(f"check --format {output_format} a.xlsx").text


def test_github(run, write):
    write("a,50%.txt", ALL)
    outcome = run("check --format github --suggestions 1 a,50%.txt gone.txt")
    assert outcome.lines[0].startswith(
        "::error file=a%2C50%25.txt,line=1,endLine=1,col=5,endColumn=11,title=bnspell (spelling)"
        "::a,50%25.txt:1:5: সাস্থ্য -> স্বাস্থ্য: "
    )
    levels = [line.split()[0] for line in outcome.lines]
    assert levels == ["::error", "::error", "::warning", "::notice", "::error"]
    assert outcome.lines[-1].endswith("::gone.txt: No such file or directory")


def test_sarif(run, write):
    write("বই#1.html", "<p>তার\n<b>সা</b>স্থ্য ভালো নেই।<p>" + NAME)
    (log,) = Sarif.model_validate_json(run("check --format sarif বই#1.html gone.txt").text).runs
    assert [
        (log.tool.driver.rules[each.rule_index].id, each.level.value) for each in log.results
    ] == [
        ("spelling", "error"),
        ("unknown-word", "note"),
    ]
    location = log.results[0].locations[0].physical_location
    assert location.artifact_location.uri == "%E0%A6%AC%E0%A6%87%231.html"
    region = location.region
    assert (region.start_line, region.start_column, region.end_column) == (2, 4, 15)
    assert not log.invocations[0].execution_successful


def test_sarif_of_a_clean_text(run):
    (log,) = json.loads(run("check --format sarif", "আমার বই").text)["runs"]
    assert (log["results"], log["invocations"][0]["executionSuccessful"]) == ([], True)
