"""A space inside a word: an ending set apart (কথা গুলো), or a compound in two (ধন্য বাদ)."""

from collections.abc import Iterator

from bnspell.checking.inflecting import reinflected
from bnspell.checking.lists import word_list
from bnspell.checking.prose import Block, Sentence
from bnspell.checking.report import Report
from bnspell.checking.rules.endings import is_detached, is_uninflected, may_be_an_ending
from bnspell.checking.words import Word
from bnspell.grammar import DETACHED_ENDINGS
from bnspell.lexicon import match_ending
from bnspell.text import VOWEL_LETTERS

# In centibels. A rarer word than this is no proof that two pieces belong together.
_COMMON = -560
# A word this much commoner than one of its parts is hardly ever written in parts.
_OUTNUMBERS = 40
_SHORTEST_PART = 2


def check(block: Block) -> Iterator[Report]:
    for sentence in block.sentences:
        for place in range(1, len(sentence)):
            first, second = sentence.tokens[place - 1], sentence.tokens[place]
            if second.kind != "word" or first.kind not in ("word", "number"):
                continue
            is_one_space = second.start - first.end == 1 and block.text[first.end] == " "
            if is_one_space and (report := _judged(sentence, place)):
                yield report


def _judged(sentence: Sentence, place: int) -> Report | None:
    host, piece = sentence.words[place - 1], sentence.words[place]
    if piece.fact(may_be_an_ending):
        joined, rule = _with_ending(sentence, place), "detached-ending"
    elif host.lexicon.lists(host.form + piece.form) or piece.fact(_is_a_suffix):
        joined, rule = _as_one_word(sentence, place), "split-word"
    else:
        return None
    if joined is None or not sentence.stands_alone(place):
        return None
    is_safe = host.is_right and piece.form in word_list("never a word") and rule != "split-word"
    # After a name, or as one, the piece may be a word after all: রাই.
    is_safe = is_safe and not piece.is_mostly("PROPN") and not host.is_mostly("PROPN")
    start, end = sentence.tokens[place - 1].start, sentence.tokens[place].end
    return Report(rule, start, end, [joined], safe=is_safe and len(piece.form) > 1)


def _with_ending(sentence: Sentence, place: int) -> str | None:
    if not is_detached(sentence, place):
        return None
    first, second = sentence.tokens[place - 1 : place + 1]
    vocabulary = sentence.block.tools.vocabulary
    # After digits a vowel letter is set off by a hyphen: ১৯৭১-এর.
    hyphen = "-" * (first.kind == "number" and second.text[0] in VOWEL_LETTERS)
    if vocabulary[joined := first.text + hyphen + second.text].is_right:
        return joined
    return _with_own_allomorph(sentence.words[place - 1], sentence.words[place])


def _with_own_allomorph(host: Word, piece: Word) -> str | None:
    """বাংলাদেশ এর is বাংলাদেশের, and ঢাকা এর is ঢাকার."""
    for cell, clitic in match_ending(DETACHED_ENDINGS, piece.form):
        if set(cell.features) != {"Case"}:
            continue
        for reading in filter(is_uninflected, host.readings):
            if forms := reinflected(reading._replace(clitic=clitic), host.lexicon, **cell.features):
                return max(forms, key=lambda form: Word(form, host.lexicon).frequency)
    return None


def _as_one_word(sentence: Sentence, place: int) -> str | None:
    host, piece = sentence.words[place - 1], sentence.words[place]
    joined = sentence.tokens[place - 1].text + sentence.tokens[place].text
    whole = sentence.block.tools.vocabulary[joined]
    if not whole.is_right or host.form == piece.form or not sentence.stands_alone(place - 1):
        return None
    if piece.fact(_is_a_suffix) and host.is_mostly("NOUN", "PROPN", "ADJ"):
        return joined if is_uninflected(host.readings[0]) else None
    return joined if _is_never_apart(host, piece, whole) else None


def _is_never_apart(host: Word, piece: Word, whole: Word) -> bool:
    if f"{host.form} {piece.form}" in word_list("two words too"):
        return False
    if not whole.lemmas.isdisjoint(word_list("always one word")):
        return True
    if whole.frequency < _COMMON or min(len(host.form), len(piece.form)) < _SHORTEST_PART:
        return False
    if not host.is_right or not piece.is_right:
        return True
    is_content = whole.is_mostly("NOUN", "ADJ", "PROPN") and not host.is_mostly(
        "NUM", "DET", "PRON"
    )
    return is_content and whole.frequency >= min(host.frequency, piece.frequency) + _OUTNUMBERS


def _is_a_suffix(word: Word) -> bool:
    """Lemmas are not enough: most suffixes are no words, and have none."""
    return not word.lemmas.isdisjoint(word_list("suffixes")) or (
        not word.is_right and word.form.startswith(tuple(word_list("suffixes")))
    )
