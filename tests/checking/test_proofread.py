import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bnspell
from bnspell.checking import catalogue, paragraphs

MIXED = "সে বাড়ী গেছে ।আমি স্কুলে যায়।"


def found(text, **options):
    findings = bnspell.proofread(text, **options)
    assert all(text[each.start : each.end] == each.word for each in findings)
    return [(each.word, each.rule) for each in findings]


def test_findings_come_in_order_with_their_rule_and_category():
    findings = bnspell.proofread("😀 শিরোনাম\r\n\r\n" + MIXED, limit=1)
    assert [(f.start, f.rule, f.category, f.suggestions, f.safe) for f in findings] == [
        (16, "dated-spelling", "spelling", ["বাড়ি"], True),
        (26, "space-before-mark", "punctuation", ["। "], True),
        (39, "subject-verb", "grammar", ["যাই"], False),
    ]


@pytest.mark.parametrize(
    ("options", "rules"),
    [
        ({"select": ["grammar"]}, ["subject-verb"]),
        ({"select": []}, []),
        ({"ignore": ["dated-spelling", "punctuation"]}, ["subject-verb"]),
        ({"select": ["subject-verb"], "ignore": ["grammar"]}, ["subject-verb"]),
        ({"select": ["grammar", "punctuation"], "ignore": ["subject-verb"]}, ["space-before-mark"]),
    ],
)
def test_rules_are_chosen_by_id_or_category(options, rules):
    assert [rule for _, rule in found(MIXED, **options)] == rules


@pytest.mark.parametrize(
    ("options", "error", "cause"),
    [
        ({"select": ["grammer"]}, ValueError, "'grammer' is no rule"),
        ({"ignore": "grammar"}, TypeError, "not in one string"),
        ({"language": "fr"}, ValueError, "en or bn"),
        ({"limit": -1}, ValueError, "negative"),
    ],
)
def test_a_bad_option_is_refused(options, error, cause):
    with pytest.raises(error, match=cause):
        bnspell.proofread("", **options)


def test_the_limit_changes_only_the_suggestions():
    without = bnspell.proofread(MIXED, limit=0)
    assert [f.message for f in without] == [f.message for f in bnspell.proofread(MIXED)]
    assert not any(f.suggestions or f.safe for f in without)


def test_check_text_stays_misspelled_words_alone():
    assert bnspell.check_text(MIXED, limit=1) == [bnspell.Finding(3, 8, "বাড়ী", ["বাড়ি"])]


def test_own_words_are_known_and_the_proofreader_pickles():
    text = "টুইটারুদের ডাকো।"
    proofreader = pickle.loads(pickle.dumps(bnspell.Proofreader({"টুইটারু": "বন্ধু"})))
    assert proofreader.proofread(text) == [] != bnspell.proofread(text)


@pytest.mark.parametrize(
    "text",
    [
        "আমি\n\nতিনি গেলেন।",
        "লেখক ও আমি\nবৃষ্টি পড়ছে।",
        "আমি বললাম \ufffc চলবে।",
        "কথা\nগুলি করা হয়েছে।",
    ],
)
def test_no_sentence_crosses_a_block_or_a_short_line(text):
    assert found(text) == []


def test_a_sentence_goes_on_over_a_wrapped_line():
    text = "গতকাল সন্ধ্যায় অফিস থেকে ফেরার পথে আমি বাজার থেকে অনেক সবজি\nকিনে এনেছে।"
    assert found(text) == [("এনেছে", "subject-verb")]


@pytest.mark.parametrize(
    "text",
    [
        "পোল্যান্ডের মন্ত্রী [ভোইচেখ] [শ্চেপানস্কি] ঢাকায় আসেন।",
        "তিনি [ঝুনঝুনিয়াডাঙ্গা] গ্রামের বাসিন্দা।",
        "নতুন [ওয়েবঅ্যাসেম্বলিয়ার] ইনস্টল করুন।",
    ],
)
def test_an_unlisted_name_is_a_hint_and_never_fixed(text):
    plain = text.replace("[", "").replace("]", "")
    findings = bnspell.proofread(plain)
    assert findings
    assert all(f.category == "unknown" and f"[{f.word}]" in text for f in findings)
    assert bnspell.correct(plain) == plain


def test_a_misspelling_stays_one_however_often_it_is_made():
    assert found("আমাদের বিদ্দালয় বড়। " * 5) == [("বিদ্দালয়", "spelling")] * 5


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("আমি ভাত খেয়েচ।", "খেয়েছি"),
        ("সে ভাত খেয়েচ।", "খেয়েছে"),
    ],
)
def test_the_sentence_orders_the_suggestions(text, first):
    (finding,) = bnspell.proofread(text)
    assert finding.suggestions.index(first) <= 1
    assert finding.suggestions.index(first) < bnspell.suggest(finding.word, 15).index(first) + 1


@pytest.mark.parametrize(
    ("text", "fix"),
    [("আমি কাল যাবে।", "যাব"), ("আগে খাবো। তারপর আমি যাবে।", "যাবো"), ("তুমি বই পড়েন।", "পড়ো")],
)
def test_a_fix_is_spelled_as_the_writer_spells(text, fix):
    assert [f.suggestions[0] for f in bnspell.proofread(text)] == [fix]


def test_the_document_decides_the_style_of_a_sentence():
    sentence = "সে ঘরে আসিল।"
    assert found(sentence) == []
    assert found("আমরা গল্প করছিলাম। বৃষ্টি পড়ছিল। মা রান্না করছিলেন।\n\n" + sentence) == [
        ("আসিল", "sadhu-in-cholit")
    ]
    assert found("আমরা গল্প করিতেছিলাম। বৃষ্টি পড়িতেছিল।\n\n" + sentence) == []


@pytest.mark.parametrize(
    ("sadhu", "cholit"),
    [
        ("তাহারা নদীর তীরে বসিয়া গান শুনিতেছিল।", "তারা নদীর তীরে বসে গান শুনছিল।"),
        ("আমি তাঁহাকে কিছুই বলি নাই।", "আমি তাঁকে কিছুই বলিনি।"),
        ("সে গ্রাম হইতে বই লইয়া আসিল।", "সে গ্রাম থেকে বই নিয়ে এল।"),
        ("ইহা সত্য হইতে পারে না।", "এ সত্য হতে পারে না।"),
        ("বালকদিগকে ডাকিয়া আনিব, কেহ যাইবে না।", "বালকদের ডেকে আনব, কেউ যাবে না।"),
        ("আমি কাল যাব। PDF ১০টি", "আমি কাল যাব। PDF ১০টি"),
    ],
)
def test_to_cholit(sadhu, cholit):
    assert bnspell.to_cholit(sadhu) == cholit


EXAMPLES = [
    text for rule in catalogue().values() for text in (*rule.right, *(w for w, _ in rule.wrong))
]
PIECES = sorted({word for text in EXAMPLES for word in text.split()})
MARKS = [*" " * 12, *'\n\r।,?"“”‘’(-:.|\ufffc\u200d\u09be\0', "\n\n", "\ud800", "😀"]
texts = st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(MARKS)), max_size=10).map(
    lambda pairs: "".join(word + mark for word, mark in pairs)
)


@given(texts | st.text(st.sampled_from([*MARKS[:-3], *"কেওটিরাএ"]), max_size=15))
@settings(max_examples=1000)
def test_findings_slice_back_never_overlap_and_a_second_correction_changes_nothing(text):
    done = 0
    for finding in bnspell.proofread(text, select=["all"]):
        assert done <= finding.start < finding.end
        assert text[finding.start : finding.end] == finding.word
        assert finding.word not in finding.suggestions
        done = finding.end
    corrected = bnspell.correct(text)
    assert bnspell.correct(corrected) == corrected
    bnspell.to_cholit(text)


@given(st.text("কি \n\r।", max_size=60))
def test_paragraphs_make_up_the_text(text):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(paragraphs, "LONGEST_DOCUMENT", 7)
        blocks = list(paragraphs.paragraphs(text))
    assert "".join(block for _, block in blocks) == text
    assert all(text.startswith(block, offset) and block for offset, block in blocks)


@pytest.mark.parametrize("unit", ["আমি ", "সে কে ", "“", "ক ,", "পরে ", "করিয়া ", "ক\n", "অ\u09be"])
def test_a_long_run_of_anything_finishes(unit):
    """Quadratic work on 60,000 characters would outlast CI."""
    text = unit * (60_000 // len(unit))
    assert all(finding.end <= len(text) for finding in bnspell.proofread(text))
