"""Whether a word that the lexicon lacks is a misspelling, or a name or a compound that is right.

Two stories are compared. In one, a common word was typed with a likely slip. In the other, the word
is new to us, and then it should look like a word: a transliteration, or two known words joined,
perhaps standing where a name stands, or coming back later in the document.
"""

from collections.abc import Sequence

from bnspell.checking.prose import Document, Sentence
from bnspell.checking.rules.names import follows_name_or_title, precedes_name_or_kind
from bnspell.checking.weights import Evidence
from bnspell.checking.words import Word
from bnspell.lexicon import Lexicon
from bnspell.morphology import guess_readings
from bnspell.spelling.correction import Correction

MODEL = "misspelling"
# The score that stands for no correction at all.
_NO_CORRECTION = -1300
_SHORTEST_PART = 3
LONGEST_RIGHT_WORD = 40
_CONTENT = ("NOUN", "ADJ", "PROPN", "NUM", "ADV")
# A document counts as carelessly typed, in full, when this share of its words are known slips.
_CARELESS = 0.1


def evidence_of_error(
    sentence: Sentence, place: int, word: Word, found: Sequence[Correction]
) -> Evidence:
    tools, document = sentence.block.tools, sentence.block.document
    best = found[0] if found else Correction("", _NO_CORRECTION, "near")
    meant = tools.vocabulary[best.text.partition(" ")[0]]
    others_unlisted = (
        sentence.is_word(other)
        and not sentence.words[other].is_right
        and not sentence.words[other].fact(is_known_slip)
        for other in (place - 1, place + 1)
    )
    slips, total = document.fact(_slips_among_words)
    slips -= document.words[word] * word.fact(is_known_slip)
    return {
        **word.fact(_evidence_of_word),
        "score of the correction": max(best.score, _NO_CORRECTION) / 100,
        "frequency of the correction": meant.frequency / 100,
        "correction is two words": best.way == "split",
        "correction is a verb": meant.is_mostly("VERB"),
        "correction is a name": meant.is_mostly("PROPN"),
        "correction is in the document": bool(found) and document.words[meant] > 0,
        "after a name or title": follows_name_or_title(sentence, place),
        "before a name or its kind": precedes_name_or_kind(sentence, place),
        "beside an unlisted word": any(others_unlisted),
        "in quotation marks": sentence.form(place - 1) in ("‘", "“", "(", '"', "'"),
        "recurs": document.fact(_unlisted_stems).get(word.fact(_stem), 0) > 1,
        "careless document": min(slips / max(total, 1) / _CARELESS, 1),
    }


def is_known_slip(word: Word) -> bool:
    """Whether the lexicon records it, or its stem, as misspelled or dated."""
    lexicon, form = word.lexicon, word.form
    if word.is_right:
        return False
    return form in lexicon.misspellings or form in lexicon.slips or bool(lexicon.readings(form))


def _evidence_of_word(word: Word) -> Evidence:
    form = word.form[:LONGEST_RIGHT_WORD]
    names, words = word.lexicon.letters_of_names, word.lexicon.letters_of_rare_words
    return {
        "letters": len(form),
        "looks like a name": max(
            map(names.likelihood, {form, word.fact(_stem)[:LONGEST_RIGHT_WORD]})
        )
        / 100,
        "looks like a word": words.likelihood(form) / 100,
        "two known words": _longest_shorter_part(form, word.lexicon),
    }


def _longest_shorter_part(form: str, lexicon: Lexicon) -> int:
    """Of the cuts into a dictionary form and a right word, how long the shorter part can be."""
    best = 0
    for cut in range(_SHORTEST_PART, len(form) - _SHORTEST_PART + 1):
        first, second = form[:cut], form[cut:]
        entry = lexicon.listed_entry(first)
        if (
            entry
            and entry.lemma == first
            and entry.pos in _CONTENT
            and Word(second, lexicon).is_mostly(*_CONTENT)
        ):
            best = max(best, min(cut, len(second), 6))
    return best


def _stem(word: Word) -> str:
    guesses = guess_readings(word.form, word.lexicon)
    return guesses[0].lemma if guesses else word.form


def _unlisted_stems(document: Document) -> dict[str, int]:
    counts: dict[str, int] = {}
    for word, count in document.words.items():
        if not word.is_right:
            counts[word.fact(_stem)] = counts.get(word.fact(_stem), 0) + count
    return counts


def _slips_among_words(document: Document) -> tuple[int, int]:
    slips = sum(count for word, count in document.words.items() if word.fact(is_known_slip))
    return slips, document.words.total()
