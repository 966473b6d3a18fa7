"""The exported package in real cspell."""

import gzip
import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bnspell.lexicon.entry import OFFENSIVE
from bnspell.text.normalization import fold, with_one_letter_nuktas
from hunspell_dict.cspell.graph import WordGraph
from hunspell_dict.cspell.package import FILE_NAMES, cspell_files
from hunspell_dict.verification import probes
from tests.paradigm_files import GOOD
from tools.cspell import reported

RIGHT = {
    "two marks on a letter": "বাংলাদেশের চাঁদের বাড়িতে পড়ুয়াদের দুঃখের",
    "other encodings": "বা\u09dcিতে ন\u09c7\u09d7কায় উত্\u200dসবের চ\u0981\u09beদের",
    "joiners": "র\u200d্যাবের র\u200c্যাবের র্যাবের দেশ\u200cের কোন্\u200c",
    "numbers": "১০টিতেই ২০২৪-এর ৫জনেরও ১৯৭১-এরও",
    "set-off endings": "ঢাকা’র ঢাকা'তেই বিএনপি-কেও দু’জনের নদী-তীরে",
    "productive suffixes": "সুন্দরভাবে আবেদনকারীদেরও",
    "a user's words": "ঝুমকোলিয়াপুর টুইটারুদেরকেও গুগলাচ্ছিলাম",
    "English": "hello don’t",
}
WRONG = {
    "after a nukta": "বাড়ীতে বা\u09dcী পড়ূয়াদের",
    "with two marks on a letter": "বাংলাদেসের আকাংখা হাঁসপাতাল",
    "short, but recorded": "ভূল",
    "an ending of another stem": "দেশর বইয়েরর মানুষতেছি গুগলাছিলাম",
    "two clitics": "দেশইই মানুষেরওও",
    "after a number or a hyphen": "১০টিতেইই নদী-তীড়েরর",
    "English": "wrold",
}
# What cspell takes for one word, and finds long enough to check.
READ_WHOLE = re.compile("(?=.{4})([অ-হৎ\u09dc-\u09df][ঁংঃা-্]?)+")
WORDS = st.sets(st.text("কখগ", max_size=4), max_size=8)


@pytest.fixture(scope="module")
def files(lexicon):
    return cspell_files(lexicon)


@pytest.fixture(scope="module")
def package(need, files, tmp_path_factory):
    need("cspell")
    folder = tmp_path_factory.mktemp("cspell")
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return folder


@pytest.fixture(scope="module")
def generated(lexicon):
    """Right and wrong forms from all over the lexicon."""
    forms = map(fold, probes(lexicon, list(lexicon.entries())[::25]))
    return sorted({form for form in forms if READ_WHOLE.fullmatch(with_one_letter_nuktas(form))})


@pytest.fixture(scope="module")
def faults(package, generated):
    """One run for all, as cspell takes seconds to start."""
    listed = " ".join([*RIGHT.values(), *WRONG.values()]).split()
    return reported([*listed, *generated, *(form for _, form, _ in GOOD)], package).keys()


@pytest.mark.parametrize("kind", RIGHT)
def test_accepts(faults, kind):
    assert [word for word in RIGHT[kind].split() if word in faults] == []


@pytest.mark.parametrize("kind", WRONG)
def test_rejects(faults, kind):
    assert [word for word in WRONG[kind].split() if word not in faults] == []


def test_every_form_of_the_paradigms_is_accepted(faults):
    assert [form for _, form, _ in GOOD if form in faults] == []


def test_agrees_with_the_checker_on_generated_forms(faults, generated, lexicon):
    right = set(filter(lexicon.accepts, generated))
    assert min(len(right), len(generated) - len(right)) > 3000
    assert [form for form in generated if (form in faults) == (form in right)] == []


def test_suggestions(package, lexicon):
    rude = max((e.lemma for e in lexicon.entries() if e.register == OFFENSIVE), key=len)
    offers = reported(["আকাংখা", "সরকারী", "টুইটারূদের", rude, rude + "ঘ"], package, suggest=True)
    assert rude not in offers
    assert rude not in offers.pop(rude + "ঘ")
    first = {wrong: each[0] for wrong, each in offers.items()}
    assert first == {"আকাংখা": "আকাঙ্ক্ষা", "সরকারী": "সরকারি", "টুইটারূদের": "টুইটারুদের"}


def test_the_package_is_under_five_megabytes(files):
    assert sum(map(len, files.values())) < 5_000_000
    assert gzip.decompress(files["bn.trie.gz"]).startswith(b"TrieXv3\n")


def test_another_process_replaces_an_older_export_with_the_same_bytes(
    cli, tmp_path, files, word_list
):
    folder = tmp_path / "bn"
    folder.mkdir()
    (folder / "package.json").write_bytes(files["package.json"])
    (folder / "bn.trie.gz").write_bytes(b"older")
    done = cli("export", "cspell", "bn", "--words", word_list)
    assert (done.returncode, done.stderr) == (0, "")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == files
    assert set(files) == set(FILE_NAMES)


@pytest.mark.parametrize("name", ["package.json", "LICENSE"])
def test_a_projects_own_files_are_left_alone(cli, tmp_path, name):
    (tmp_path / name).write_text(json.dumps({"name": "mine"}))
    done = cli("export", "cspell", ".")
    assert done.returncode == 2
    assert done.stderr == f"bnspell: {name} is in the way; give the dictionary its own folder\n"
    assert [path.name for path in tmp_path.iterdir()] == [name]


@given(WORDS, WORDS)
def test_the_graph_does_as_sets_do(one, other):
    graph = WordGraph()
    assert (graph.of(one) == graph.of(other)) == (one == other)
    assert graph.union(graph.of(one), graph.of(other)) == graph.of(one | other)
    assert graph.difference(graph.of(one), graph.of(other)) == graph.of(one - other)
    joined = graph.joined((start, graph.of(other)) for start in one)
    assert joined == graph.of(start + rest for start in one for rest in other)
