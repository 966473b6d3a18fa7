"""Stem grades: the shapes that a lemma takes before its endings."""

import re
from collections.abc import Callable, Mapping

from bnspell.grammar.joints import JOINTS
from bnspell.text import CONSONANTS, HASANTA, NUKTA, VOWEL_LETTERS, VOWEL_SIGNS

_VERBAL_NOUN_SUFFIX = re.compile("(?:[াো]নো|ওয়া|(?<=[োঁ])য়া|া)$")
_VOWELS = VOWEL_LETTERS + VOWEL_SIGNS
_FIRST_VOWEL = re.compile(f"{HASANTA}যা|[াআ]ও|[{_VOWELS}]")
_LAST_VOWEL = re.compile(f"[{_VOWELS}](?=[^{_VOWELS}]*$)")
_RAISED = {"ে": "ি", "এ": "ই", "ো": "ু", "ও": "উ", HASANTA + "যা": "ে", "াও": "াউ", "আও": "আউ"}
_ONSET = re.compile(f"^(?:[{CONSONANTS}]{HASANTA})*[{CONSONANTS}]{NUKTA}?(?=[{CONSONANTS}ঁ])")
_GLIDE = re.compile("ও?য়$")
_FINAL_BEFORE_VOWEL = {"ৎ": "ত", "ং": "ঙ", HASANTA: ""}
# The end of a masculine and what replaces it. The first that fits wins.
_FEMININE_ENDS = (
    ("(?<=[রষ])ী$|(?<=র[াো][হগ])ী$|(?<=র[ূি][পম])ী$", "িণী"),  # কারিণী, রোগিণী, রূপিণী
    ("ী$", "িনী"),  # অপরাধিনী
    ("(?<=[বম])ান$", "তী"),  # গুণবতী
    ("(?<=ময়)$|(?<=কর)$", "ী"),  # ছায়াময়ী
    ("$", "া"),  # পীড়িতা
)


def _low(lemma: str) -> str:
    return _VERBAL_NOUN_SUFFIX.sub("", lemma)


def raised(root: str) -> str:
    """The root with its first vowel one step higher."""
    return _FIRST_VOWEL.sub(lambda vowel: _RAISED.get(vowel[0], vowel[0]), root, count=1)


def _changing(changes: Mapping[str, str]) -> Callable[[str], str]:
    return lambda lemma: _LAST_VOWEL.sub(lambda vowel: changes.get(vowel[0], vowel[0]), _low(lemma))


def _feminine(lemma: str) -> str:
    end, feminine = next(pair for pair in _FEMININE_ENDS if re.search(pair[0], lemma))
    return re.sub(end, feminine, lemma, count=1)


def _checked(stem: str) -> str:
    """ত with a hasanta would be read as ৎ, so it goes without."""
    return stem if stem.endswith("ত") else stem + HASANTA


GRADES: Mapping[str, Callable[[str], str]] = {
    "lemma": lambda lemma: lemma,
    # Before the suffixes that only some words take, a lemma stands as it is.
    **dict.fromkeys(JOINTS, lambda lemma: lemma),
    "feminine": _feminine,
    "doubled": lambda lemma: lemma * 2,
    # Older print shows with a hasanta that the last consonant has no vowel: দেখ্, বল্.
    "checked": lambda lemma: _checked(_low(lemma)),
    # Before a vowel sign: জগৎ → জগত, রং → রঙ.
    "bound": lambda lemma: lemma[:-1] + _FINAL_BEFORE_VOWEL.get(lemma[-1], lemma[-1]),
    # The verbal noun less its suffix: লেখা → লেখ, খাওয়া → খা, করানো → কর.
    "low": _low,
    # Vowel harmony: লেখ → লিখ, ওঠ → উঠ; নাড় → নেড়; দে → দা; কর → কোর.
    "high": lambda lemma: raised(_low(lemma)),
    "front": _changing({"া": "ে", "আ": "এ"}),
    "open": _changing({"ে": "া"}),
    "round": lambda lemma: _ONSET.sub(r"\g<0>ো", _low(lemma)),
    # A causative of a vowel root drops its glide: খাওয়ানো → খা, শোয়ানো → শু.
    "short": lambda lemma: raised(_GLIDE.sub("", _low(lemma))),
}


def stem_of(lemma: str, grade: str) -> str:
    """The stem of `lemma` in `grade`. A grade that is no name is a literal stem."""
    return GRADES[grade](lemma) if grade in GRADES else grade


def dhatu(verbal_noun: str) -> str:
    """A verb's root: করা → কর, যাওয়া → যা, করানো → করা."""
    return verbal_noun.removesuffix("নো") if verbal_noun.endswith("নো") else _low(verbal_noun)
