"""A small UNL converter reads the exported files and applies the rules to the entries."""

import re
from collections import defaultdict
from typing import NamedTuple

import pytest

import bnspell
from bnspell.formats.unl import unl_dictionary, unl_rules
from bnspell.formats.unl_attributes import attributes_of, nominal_universal_word, primary_link
from bnspell.lexicon.entry import Entry
from bnspell.lexicon.user_words import lexicon_with

ENTRY = re.compile(r'\[(\S*)\] \{\} "([^"]*)" \(([\w,]+)\) <B,0,0>')
RULE = re.compile(r"-:C\{([\w,]+):::\}\{([\w,]+):([-+\w,]+):::?\}")
SIGNS = dict(zip("অআইঈউঊএও", ("", *"ািীুূেো"), strict=True))


class Node(NamedTuple):
    headword: str
    word: str
    attributes: frozenset


@pytest.fixture(scope="module")
def nodes():
    parts = (ENTRY.fullmatch(line).groups() for line in unl_dictionary(lexicon_with()))
    return [Node(head, word, frozenset(names.split(","))) for head, word, names in parts]


def compose(nodes, rule, words=None):
    """Each root with each suffix that the rule joins to it: root, written word, attributes."""
    left, right, actions = (set(part.split(",")) for part in RULE.fullmatch(rule).groups())
    removed = {action[1:] for action in actions if action[0] == "-"}
    added = {action[1:] for action in actions if action[0] == "+"}
    suffixes = [node for node in nodes if right <= node.attributes]
    for root in nodes:
        if left <= root.attributes and (words is None or root.word in words):
            sets = {name for name in root.attributes if name.startswith("SET")}
            for suffix in suffixes:
                if "KBIVOKTI" not in right or sets & suffix.attributes:
                    yield root, written(root, suffix.headword), suffix.attributes - removed | added


def written(root, suffix):
    if "BANJANT" in root.attributes and suffix[:1] in SIGNS:
        suffix = SIGNS[suffix[0]] + suffix[1:]
    return root.headword + suffix


def test_the_command_writes_entries_and_18_rules(cli, tmp_path):
    (tmp_path / "own.txt").write_text("গুগলানো করানো\nটুইটারু বন্ধু\n", "utf-8")
    assert cli("export", "unl", "unl", "--words", "own.txt").returncode == 0
    rules = (tmp_path / "unl/rules.txt").read_text("utf-8").splitlines()
    assert len(set(rules)) == 18
    assert "-:C{ROOT,SORANT,WA:::}{KPROT,SORANT,WA:-KPROT,-SORANT,-WA,+VNOUN:::}" in rules
    assert "-:C{ROOT:::}{KBIVOKTI:+VERB,-KBIVOKTI::}" in rules
    entries = (tmp_path / "unl/dictionary.txt").read_text("utf-8")
    assert re.search(r'^\[চা\] \{\} "want\(icl>\w+\)" \(ROOT,SORANT,WA,', entries, re.M)
    assert '[ওয়া] {} "" (PROT,KPROT,SORANT,WA,VNOUN) <B,0,0>\n' in entries
    assert '[ইয়াছি] {} "" (KBIVOKTI,1P,PresentPerfect,SADHU,' in entries
    assert '[গুগলা] {} "do(icl>do)" (ROOT,SORANT,' in entries
    assert '[টুইটারু] {} "টুইটারু(icl>person)" (NOUN,HUMAN,SORANT) <B,0,0>\n' in entries


@pytest.mark.parametrize(
    ("headword", "word", "attributes"),
    [
        ("হামানদিস্তা", "হামানদিস্তা(icl>thing)", "NOUN INANI SORANT"),
        ("শজারু", "শজারু(icl>animal)", "NOUN ANI SORANT"),
        ("রাজশাহী", "রাজশাহী(iof>place)", "PROPN PLACE SORANT"),
        ("পিচ্ছিল", "পিচ্ছিল(aoj>thing)", "ADJ BANJANT"),
        ("পড়ুয়া", "read(icl>do)", "ADJ UWA MADJ SORANT"),
    ],
)
def test_nouns_and_adjectives_have_entries(nodes, headword, word, attributes):
    assert Node(headword, word, frozenset(attributes.split())) in nodes


def test_no_misspelling_has_an_entry(nodes):
    nominal = {node.headword for node in nodes if {"NOUN", "ADJ"} & node.attributes}
    assert "স্বাস্থ্য" in nominal
    assert not {"সাস্থ্য", "বাড়ী"} & nominal


def test_a_nouns_own_universal_word_comes_first():
    entry = Entry("চলন", "thing", gloss="gait(icl>manner)")
    assert nominal_universal_word(entry, lexicon_with()) == "gait(icl>manner)"


def test_every_root_has_a_universal_word(nodes):
    roots = [node for node in nodes if "ROOT" in node.attributes]
    assert len(roots) > 1000
    assert [root for root in roots if not re.fullmatch(r"[^()]+\(icl>.+\)", root.word)] == []


def test_the_verbal_rule_makes_just_the_analysers_forms(nodes):
    """On two verbs of every class."""
    by_class = defaultdict(list)
    verbs = [e for e in lexicon_with().entries() if e.pos == "VERB" and e.is_accepted and e.gloss]
    for verb in verbs:
        by_class[verb.word_class].append(verb)
    words = {verb.gloss for each in by_class.values() for verb in (each[0], each[-1])}
    expected = {
        (form.word, frozenset(attributes_of(form.features)) - {"CAUS", "SADHU", "COLL"})
        for verb in verbs
        if verb.gloss in words
        for form in bnspell.Analyzer().inflect(verb.lemma, "VERB", Clitic=None)
    }
    *_, rule = unl_rules()
    made = set()
    for _, word, attributes in compose(nodes, rule, words):
        assert "VERB" in attributes
        meaning = {name for name in attributes if not name.startswith("SET")}
        made.add((word, frozenset(meaning - {"VERB", "SADHU", "COLL"})))
    assert expected <= made
    for word, meaning in made - expected:
        assert any(meaning <= set(attributes_of(a.features)) for a in bnspell.analyze(word)), word


def test_the_primary_rules_make_the_analysers_words(nodes):
    *rules, _ = unl_rules()
    made = defaultdict(set)
    for rule in rules:
        for _, word, attributes in compose(nodes, rule):
            made[word] |= attributes
    assert [word for word in made if not bnspell.analyze(word)] == []
    assert "VNOUN" in made["চাওয়া"]
    assert all("MNOUN" in made[word] for word in "পড়া হাসি ঘেরাও জানানো চলন".split())
    assert all("MADJ" in made[word] for word in "চলন্ত চলতি গাইয়ে ডুবো পড়ুয়া".split())
    assert not {"করন্ত", "খান্ত", "করুয়া"} & set(made)
    lexicon = lexicon_with()
    linked = {word for word in lexicon.derivations if primary_link(word, lexicon)}
    assert len(linked & set(made)) > 0.9 * len(linked)
