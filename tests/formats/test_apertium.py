"""The monodix in real lttoolbox, and Speling beside it."""

import json
import re
import subprocess

import pytest

import bnspell
from bnspell.formats.apertium_tags import FEATURE_TAGS, POS_TAGS
from bnspell.formats.monodix import monodix
from bnspell.formats.sentence_formats import lexical_form
from bnspell.grammar.features import FEATURE_VALUES
from bnspell.grammar.word_classes import WORD_CLASSES
from bnspell.lexicon.user_words import lexicon_with
from tests.paradigm_files import FORBIDDEN, GOOD

RAB = "র\u200d্যাব"
LEMMAS = {lemma for lemma, _, _ in GOOD} | {"ফেরা", "বই", "দেশ", "সুন্দর", RAB}


@pytest.fixture(scope="module")
def lt_proc(need, tmp_path_factory):
    """Runs lt-proc on the whole lexicon, compiled in one direction or the other."""
    folder = tmp_path_factory.mktemp("apertium")
    (folder / "ben.dix").write_text("\n".join(monodix(lexicon_with().entries())), "utf-8")
    for direction in ("lr", "rl"):
        run(need("lt-comp"), direction, folder / "ben.dix", folder / direction)

    def process(direction, lines):
        mode = "-a" if direction == "lr" else "-g"
        text = "".join(f"{line}\n" for line in lines)
        return run(need("lt-proc"), mode, folder / direction, stdin=text).splitlines()

    return process


def run(*command, stdin=""):
    result = subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", check=True)
    assert not result.stderr
    return result.stdout


def readings(unit):
    return set(re.fullmatch(r"\^([^$]*)\$", unit)[1].split("/")[1:])


@pytest.mark.parametrize(
    ("form", "reading"),
    [
        ("ফিরছিল", "ফের<vblex><past><cnt><p3><infml>"),
        ("গেলাম", "যা<vblex><past><p1>"),
        ("করাচ্ছি", "করা<vblex><caus><pres><cnt><p1>"),
        ("করিনি", "কর<vblex><pres><perf><p1><neg>"),
        ("খাইতেছে", "খা<vblex><pres><cnt><p3><infml><sadhu>"),
        ("বইগুলোরই", "বই<n><nn><pl><gen>+ই<enc>"),
        ("আমাদেরও", "আমি<prn><pers><p1><pl><gen>+ও<enc>"),
        ("সুন্দরভাবে", "সুন্দরভাবে<adv>"),
        ("পীড়িতার", "পীড়িত<adj><f><gen>"),
        ("১০টি", "১০<num><def><nom>"),
        ("।", "।<sent>"),
    ],
)
def test_both_directions(lt_proc, form, reading):
    assert reading in readings(lt_proc("lr", [form])[0])
    assert lt_proc("rl", [f"^{reading}$"]) == [form]


@pytest.mark.parametrize(
    ("form", "reading"),
    [
        ("ফিরছিলো", "ফের<vblex><past><cnt><p3><infml>"),
        ("করেওনি", "কর<vblex><pres><perf><p3><infml><neg>+ও<enc>"),
        ("১৯৭১-এর", "১৯৭১<num><gen>"),
        ("র্যাবের", f"{RAB}<np><org><sg><gen>"),
        ("বাড়ীতে", "বাড়ী<n><nn><sg><loc>"),
    ],
)
def test_other_spellings_are_only_analysed(lt_proc, form, reading):
    assert reading in readings(lt_proc("lr", [form])[0])
    assert form not in lt_proc("rl", [f"^{reading}$"])[0].split("/")


def test_analyses_as_we_do(lt_proc):
    forms = sorted({form for lemma in LEMMAS for form in bnspell.generate(lemma)})
    assert len(forms) > 5000
    for form, unit in zip(forms, lt_proc("lr", forms), strict=True):
        analyses = bnspell.analyze(form)
        theirs = readings(unit)
        ours = set(map(lexical_form, analyses))
        assert ours <= theirs, form
        # lttoolbox also offers a productive suffix where we stop at a listed word.
        assert not {each for each in theirs - ours if re.search("<(vblex|prn)>", each)}, form


def test_generates_our_usual_forms(lt_proc):
    usual = {}
    for lemma in ("করা", "ফেরা", "যাওয়া", "করানো", "দেশ", "আমি"):
        for form in bnspell.Analyzer().inflect(lemma, Clitic=None):
            usual.setdefault(lexical_form(form), form.word)
    assert lt_proc("rl", [f"^{reading}$" for reading in usual]) == list(usual.values())


def test_forbidden_forms_are_unknown(lt_proc):
    words = [word for word in FORBIDDEN if word.isprintable() and not re.search(r"[-'’\d]", word)]
    # A dated spelling is rejected, yet analysed.
    words = [word for word in words if not bnspell.analyze(word)]
    assert "করেছিনি" in words
    assert lt_proc("lr", words) == [f"^{word}/*{word}$" for word in words]


def test_every_feature_has_a_tag_of_its_own():
    tagged = {name: set(values) for name, values in FEATURE_TAGS.items()}
    assert tagged == {name: set(v) for name, v in FEATURE_VALUES.items() if name != "Clitic"}
    assert set(POS_TAGS) == {kind.pos for kind in WORD_CLASSES.values()}
    tags = [tag for values in (POS_TAGS, *FEATURE_TAGS.values()) for tag in values.values() if tag]
    assert len(tags) == len(set(tags))


def test_the_command_takes_own_words(cli, need, tmp_path):
    (tmp_path / "own.txt").write_text("টুইটারু বন্ধু\nক&খ\n", "utf-8")
    only = ("--lemma", "টুইটারু", "--lemma", "ক&খ")
    result = cli("export", "apertium", "new/a.dix", "--words", "own.txt", *only, "--format", "json")
    assert json.loads(result.stdout) == {"files": ["new/a.dix"]}
    run(need("lt-comp"), "lr", tmp_path / "new/a.dix", tmp_path / "a.bin")
    analysed = run(need("lt-proc"), tmp_path / "a.bin", stdin="টুইটারুরা বই\n")
    assert analysed == "^টুইটারুরা/টুইটারু<n><hu><pl><nom>$ ^বই/*বই$\n"


def test_speling(cli):
    only = ("--lemma", "ফেরা", "--lemma", "এবং", "--lemma", "দেশহীন")
    lines = cli("export", "speling", "-", *only).stdout.splitlines()
    assert "ফের; ফিরছিল; past.cnt.p3.infml; vblex" in lines
    assert "এবং; এবং; ; cnjcoo" in lines
    assert "দেশহীন; দেশহীন; ; adj" in lines
    forms = {line.split("; ")[1] for line in lines if line.endswith("vblex")}
    assert forms == set(bnspell.generate("ফেরা", "VERB", Clitic=None))


def test_speling_by_part_of_speech(cli, tmp_path):
    cli("export", "speling", "pronouns.txt", "--pos", "pron")
    lines = (tmp_path / "pronouns.txt").read_text("utf-8").splitlines()
    assert "আমি; আমাদের; pers.p1.pl.gen; prn" in lines
    assert {line.split("; ")[3] for line in lines} == {"prn"}


@pytest.mark.parametrize(
    ("filters", "cause"),
    [(["--lemma", "করেছি"], "try করা"), (["--lemma", "এবং", "--pos", "VERB"], "no word fits")],
)
def test_a_bad_filter_leaves_the_file_alone(cli, tmp_path, filters, cause):
    (tmp_path / "old").write_text("kept")
    result = cli("export", "speling", "old", *filters)
    assert result.returncode == 2
    assert cause in result.stderr
    assert (tmp_path / "old").read_text() == "kept"
