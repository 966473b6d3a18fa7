"""Floors under the tagger's accuracy on the model-labelled sentences."""

import pytest

from tests.tagging.labelled import outcomes

KINDS = {
    "all words": lambda label, tagged: True,
    "verbs": lambda label, tagged: "VERB" in (label.pos, tagged.pos),
    "pronouns": lambda label, tagged: label.word in ("সে", "ও", "এ", "যে", "তা"),
}


@pytest.mark.parametrize(
    ("sentences", "kind", "floor"),
    [
        ("tuning", "all words", 97.5),
        ("tuning", "verbs", 97),
        ("tuning", "pronouns", 97),
        ("held_out", "all words", 95.5),
        ("held_out", "verbs", 94),
        ("held_out", "pronouns", 94),
    ],
)
def test_accuracy(sentences, kind, floor):
    words = [outcome for outcome in outcomes(sentences) if KINDS[kind](*outcome[1:])]
    wrong = [
        f"{sentence}: {label.word} is not {tagged.lemma} {tagged.pos} {tagged.features}"
        for sentence, label, tagged in words
        if not label.is_met_by(tagged)
    ]
    assert 100 * (1 - len(wrong) / len(words)) >= floor, "\n".join(wrong)
