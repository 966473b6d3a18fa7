"""Telling an abbreviation from a word that happens to stand before a full stop."""

from bnspell.lexicon import Lexicon
from bnspell.text import VOWEL_SIGNS, count_vowels, fold
from bnspell.tokens.token import Token


def with_abbreviations(tokens: list[Token], lexicon: Lexicon) -> list[Token]:
    """`tokens`, with the kind of each abbreviation set. Its dot stays a token of its own."""
    dotted = [
        place
        for place, token in enumerate(tokens)
        if token.kind == "word" and (_has_dot_after(tokens, place) or _follows_dot(tokens, place))
    ]
    found = {place for place in dotted if is_abbreviation(fold(tokens[place].text), lexicon)}
    # Beside an abbreviation, a word of one open syllable is one too: the কি of কি.মি.
    for places, step in ((dotted, -2), (reversed(dotted), 2)):
        for place in places:
            is_linked = place + step in found and tokens[place + step // 2].text == "."
            if is_linked and _is_open_syllable(fold(tokens[place].text)):
                found.add(place)
    return [
        token.as_kind("abbreviation") if place in found else token
        for place, token in enumerate(tokens)
    ]


def is_abbreviation(word: str, lexicon: Lexicon) -> bool:
    """Whether a folded word by a dot is one: listed (মোসা.), a letter (এম.) or a clipping (লে.).

    The lexicon lists abbreviations with the visarga that older style puts for the dot.
    """
    if any(reading.word_class == "abbreviation" for reading in lexicon.readings(word + "ঃ")):
        return True
    if readings := lexicon.readings(word):
        return any(each.word_class == "initial" for each in readings)
    # Words are clipped after a vowel, so an unknown closed syllable (ভূল) is likelier a misspelling.
    return _is_open_syllable(word)


def _is_open_syllable(word: str) -> bool:
    """Consonants alone (ড), or with one vowel sign at their end (খ্রি)."""
    return count_vowels(word) == (1 if word.endswith(tuple(VOWEL_SIGNS)) else 0)


def _has_dot_after(tokens: list[Token], place: int) -> bool:
    end = tokens[place].end
    return tokens[place + 1 : place + 2] == [(".", end, end + 1)]


def _follows_dot(tokens: list[Token], place: int) -> bool:
    """The last letter of a series often goes without its own dot: এম.এ, কি.মি."""
    start = tokens[place].start
    return place > 1 and tokens[place - 1] == (".", start - 1, start)
