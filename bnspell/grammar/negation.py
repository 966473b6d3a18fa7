"""Verbs of more than one word, and where the negative particle stands in them."""

from collections.abc import Mapping
from typing import NamedTuple

from bnspell.grammar.features import NEGATIVE, NONE, SADHU, Features

# After a bare noun or adjective these make one verb with it: কাজ করা, শেষ হওয়া.
LIGHT_VERBS = "করা করানো হওয়া দেওয়া নেওয়া লওয়া পাওয়া খাওয়া মারা কাটা লাগা রাখা চালানো".split()
# After a participle these add only a shade of meaning: খেয়ে ফেলা, চলে যাওয়া.
VECTOR_VERBS = "যাওয়া দেওয়া নেওয়া লওয়া ফেলা ওঠা পড়া আসা রাখা বসা তোলা থাকা চলা".split()
# These govern an infinitive: করতে পারা, যেতে হওয়া, কাঁদতে লাগা.
GOVERNING_VERBS = "পারা হওয়া চাওয়া লাগা থাকা দেওয়া যাওয়া পাওয়া আসা বলা বসা শেখা জানা".split()
# The names by which the tagger's rules know these lists.
VERB_GROUPS = {"LIGHT": LIGHT_VERBS, "VECTOR": VECTOR_VERBS, "GOVERNING": GOVERNING_VERBS}

PARTICLES = ("না", "নাই")
# Short words that writers often run on to a verb, though they stand apart: করিনা, আছেতো.
RUN_ON_PARTICLES = (*PARTICLES, "নেই", "তো", "যে", "কি")


class Negation(NamedTuple):
    """The words before and after the verb, and what they add to its features."""

    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    features: Features = NONE


AFFIRMATIVE = Negation()
_BEFORE = Negation(before=("না",), features=NEGATIVE)
_AFTER = Negation(after=("না",), features=NEGATIVE)
_SADHU_PERFECT = Negation(after=("নাই",), features=NEGATIVE | SADHU | Features(Aspect="Perf"))


def negations_of(form: str, features: Mapping[str, str]) -> tuple[Negation, ...]:
    """The ways in which a particle negates one form of a verb."""
    if "Polarity" in features or form.startswith("আছ"):
        return ()  # করিনি is negative already, and আছে has নেই
    if features["VerbForm"] != "Fin":
        return (_BEFORE,)  # না করে, না করলে
    if features.get("Aspect") == "Perf":
        return ()  # never করেছি না: the present takes নি
    if features["Mood"] == "Imp" and features["Tense"] == "Pres":
        # না করুক; a prohibition uses the future imperative: কোরো না, করবেন না.
        return (_BEFORE,) if features["Person"] == "3" else ()
    if features["Tense"] == "Pres" and "Aspect" not in features:
        return (_AFTER, _SADHU_PERFECT)  # করি না, করি নাই
    return (_AFTER,)
