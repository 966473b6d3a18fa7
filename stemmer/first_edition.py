"""How release 0.1.0 split text and found the shape and the stems of a word. Never change it.

Its indexes need these rules as they were, whatever becomes of the tokenizer and the grammar.
"""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import pairwise

from bnspell.tokens import word_breaks
from stemmer.folding import exact_form_with
from stemmer.model import Lexeme, Model

exact_form = exact_form_with("\u2019")

_LETTER = "[\u0980-\u09e3\u09f0\u09f1]"
_PLAIN_CHUNK = re.compile(f"([অ-হৎ\u09dc-\u09df]{_LETTER}*+)[।,]?")
_STOP_BETWEEN_WORDS = re.compile(f"(?<={_LETTER})[.:](?={_LETTER})")
_HYPHEN_AFTER_NUMBER = re.compile(f"(?<=[০-৯0-9])-(?={_LETTER})")
_HAS_LETTER_OR_DIGIT = re.compile(r"[^\W_]")
_SETS_OFF_ENDING = re.compile("['\u2019\"”)%]?[-\u2010\u2011]?")

_CONSONANT = "[ক-নপ-রলশ-হ]"
_VOWELS = "অআইঈউঊঋএঐওঔািীুূৃেৈোৌ"
_NUCLEUS = re.compile(f"[{_VOWELS}]|{_CONSONANT}\u09bc?(?={_CONSONANT}|[অ-ঋএঐওঔঁংৎ])")
_NASAL_CONSONANT = re.compile(f"(?<={_CONSONANT}|\u09bc)ঁ$")
_SHAPE_BY_END = re.compile(
    "(?:(?P<a>[াআ])|(?P<high>[িীুূৃঈ])|(?P<mid>[েো])|(?P<mid_letter>[িইীেএ]ও|এনও|এ)"
    "|(?P<hiatus>আই|[ৈৌঐঔ])|(?P<diphthong>[ইউও])|(?P<anusvara>ং)|(?P<clipped>[ৎ্])"
    "|(?P<visarga>ঃ)|(?P<inherent>াহ))$"
)
_VOWELS_OF_MONOSYLLABLE = {"a": 1, "high": 1, "mid": 1, "consonant": 0}
_WITH_PLAIN_GENITIVE = {"consonant": "inherent", "diphthong": "hiatus"}

_VERBAL_NOUN_SUFFIX = re.compile("(?:[াো]নো|ওয়া|(?<=[োঁ])য়া|া)$")
_FIRST_VOWEL = re.compile(f"্যা|[াআ]ও|[{_VOWELS}]")
_LAST_VOWEL = re.compile(f"[{_VOWELS}](?=[^{_VOWELS}]*$)")
_ONSET = re.compile(f"^(?:{_CONSONANT}্)*{_CONSONANT}\u09bc?(?={_CONSONANT}|ঁ)")
_RAISED = {"ে": "ি", "এ": "ই", "ো": "ু", "ও": "উ", "্যা": "ে", "াও": "াউ", "আও": "আউ"}
_BEFORE_VOWEL = {"ৎ": "ত", "ং": "ঙ", "্": ""}


def split_chunk(chunk: str, model: Model) -> list[tuple[int, int]]:
    if plain := _PLAIN_CHUNK.fullmatch(chunk):
        return [plain.span(1)]
    breaks = {0, *word_breaks(chunk)}
    for stop in _STOP_BETWEEN_WORDS.finditer(chunk):
        breaks.update(stop.span())
    for hyphen in _HYPHEN_AFTER_NUMBER.finditer(chunk):
        breaks.difference_update(hyphen.span())
    spans: list[tuple[int, int]] = []
    for start, end in pairwise(sorted(breaks)):
        if _HAS_LETTER_OR_DIGIT.search(chunk, start, end):
            is_joined = spans and _SETS_OFF_ENDING.fullmatch(chunk, spans[-1][1], start)
            is_ending = is_joined and model.is_detached_ending(exact_form(chunk[start:end]))
            spans.append((spans.pop()[0] if is_ending else start, end))
    return spans


@lru_cache(4096)
def shape_of(word: str) -> str:
    word = _NASAL_CONSONANT.sub("ো", word).removesuffix("ঁ")
    end = _SHAPE_BY_END.search(word)
    shape = str(end.lastgroup).replace("_", "-") if end else "consonant"
    is_monosyllable = len(_NUCLEUS.findall(word)) == _VOWELS_OF_MONOSYLLABLE.get(shape)
    return "monosyllable" if is_monosyllable else shape


def stem_of(lemma: str, grade: str) -> str:
    low = _VERBAL_NOUN_SUFFIX.sub("", lemma)
    match grade:
        case "bound":
            return lemma[:-1] + _BEFORE_VOWEL.get(lemma[-1], lemma[-1])
        case "high" | "short":
            root = re.sub("ও?য়$", "", low) if grade == "short" else low
            return _changed(root, _FIRST_VOWEL, _RAISED)
        case "front" | "open":
            return _changed(
                low, _LAST_VOWEL, {"া": "ে", "আ": "এ"} if grade == "front" else {"ে": "া"}
            )
        case "round":
            return _ONSET.sub(r"\g<0>ো", low)
    return {"lemma": lemma, "low": low}.get(grade, grade)


def dhatu(verbal_noun: str) -> str:
    is_causative = verbal_noun.endswith("নো")
    return verbal_noun.removesuffix("নো") if is_causative else stem_of(verbal_noun, "low")


def stems_of(word: Lexeme, model: Model) -> Iterator[tuple[str, str]]:
    has_plain_genitive = "plain-genitive" in word.marks
    if model.grades(word.word_class, "consonant"):
        shape = shape_of(word.lemma)
        if has_plain_genitive or (word.pos == "PROPN" and word.lemma[-1] in "ইউও"):
            shape = _WITH_PLAIN_GENITIVE.get(shape, shape)
        varieties = [shape, "degree"] if "degree" in word.marks else [shape]
    else:
        varieties = ["attributive" if has_plain_genitive else ""]
    for variety in (*varieties, "derived") if len(word.lemma) > 1 else varieties:
        for grade in model.grades(word.word_class, variety):
            yield stem_of(word.lemma, grade), f"{word.word_class} {variety} {grade}"


def _changed(root: str, vowel: re.Pattern[str], changes: Mapping[str, str]) -> str:
    return vowel.sub(lambda found: changes.get(found[0], found[0]), root, count=1)
