"""A tagged sentence as CoNLL-U, as an Apertium stream, and as JSON values."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from bnspell.formats.apertium_tags import (
    ENCLITIC,
    POS_TAGS,
    PUNCTUATION,
    apertium_lemma,
    clitic_of,
    tags_of,
)
from bnspell.formats.tagged_text import Sentence, Word
from bnspell.lexicon import LONGEST_WORD
from bnspell.morphology import Analysis
from bnspell.text import has_bengali, normalize

_RESERVED_IN_STREAM = re.compile(r"[\\^$/<>\[\]{}@*+#~]")
_TAG_OF_MARK = {mark: tag for tag, marks in PUNCTUATION.items() for mark in marks}


def conllu(sentence: Sentence, sentence_id: int) -> str:
    """The sentence's lines, with the empty one that ends it.

    CoNLL-U requires NFC and a tree. Nothing is parsed, so every word hangs on one root by `dep`,
    which is UD's name for an unspecified relation.
    """
    forms = [_in_nfc(word) for word in sentence.words]
    spaces = [
        # Two words that would merge under NFC are kept apart.
        word.space_after or not unicodedata.is_normalized("NFC", form + following)
        for word, form, following in zip(sentence.words, forms, [*forms[1:], ""], strict=True)
    ]
    text = "".join(form + " " * space for form, space in zip(forms, spaces, strict=True))
    lines = [f"# sent_id = {sentence_id}", f"# text = {text.rstrip()}"]
    phrase_notes = dict(_phrase_notes(sentence))
    root = _root_of(sentence.words)
    for place, word in enumerate(sentence.words):
        analysis = word.analysis
        features = "|".join(f"{name}={value}" for name, value in analysis.features.items())
        relation = "punct" if analysis.pos == "PUNCT" else "dep"
        syntax = ("0", "root") if place == root else (str(root + 1), relation)
        notes = "|".join((*_notes(analysis, spaces[place]), *phrase_notes.get(place, ())))
        columns = (str(place + 1), forms[place], analysis.lemma, analysis.pos, "", features)
        lines.append("\t".join(column or "_" for column in (*columns, *syntax, "", notes)))
    return "\n".join(lines) + "\n\n"


def _in_nfc(word: Word) -> str:
    # Python's NFC is quadratic on a long run of signs, and our own normaliser is not.
    is_word = len(word.text) <= LONGEST_WORD
    return unicodedata.normalize("NFC", word.text) if is_word else normalize(word.text)


def _root_of(words: Sequence[Word]) -> int:
    """The place of the last finite verb, or else of the last word that is no mark."""

    def fitness(place: int) -> tuple[bool, bool, int]:
        analysis = words[place].analysis
        return analysis.features.get("VerbForm") == "Fin", analysis.pos != "PUNCT", place

    return max(range(len(words)), key=fitness)


def _notes(analysis: Analysis, space_after: bool) -> Iterator[str]:
    if analysis.guessed:
        yield "Guessed=Yes"
    if analysis.root != analysis.lemma:
        yield f"Root={analysis.root}"
    if not space_after:
        yield "SpaceAfter=No"


def _phrase_notes(sentence: Sentence) -> Iterator[tuple[int, list[str]]]:
    for phrase in sentence.verb_phrases:
        notes = [
            f"VerbPhrase={phrase.start + 1}-{phrase.end}",
            f"VerbPhraseLemma={phrase.analysis.lemma}",
        ]
        if polarity := phrase.analysis.features.get("Polarity"):
            notes.append(f"VerbPhrasePolarity={polarity}")
        yield from ((place, notes) for place in range(phrase.start, phrase.end))


def apertium_stream(sentence: Sentence) -> str:
    """One line of `^form/reading$` units."""
    units = (
        f"^{_escaped(word.text)}/{lexical_form(word.analysis)}${' ' * word.space_after}"
        for word in sentence.words
    )
    return "".join(units).rstrip(" ") + "\n"


def lexical_form(analysis: Analysis) -> str:
    """ফের<vblex><past><cnt><p3><infml>. A word of another script is marked as unknown."""
    if analysis.pos == "X" and not has_bengali(analysis.word):
        return f"*{_escaped(analysis.word)}"
    if analysis.pos in POS_TAGS:
        tags = tags_of(analysis.pos, analysis.features) + ["guess"] * analysis.guessed
    else:
        tags = [_TAG_OF_MARK.get(analysis.word, analysis.pos.lower())]
    lemma = _escaped(apertium_lemma(analysis.lemma, analysis.pos))
    clitic = clitic_of(analysis.features)
    return lemma + "".join(f"<{tag}>" for tag in tags) + (clitic and f"+{clitic}<{ENCLITIC}>")


def _escaped(text: str) -> str:
    return _RESERVED_IN_STREAM.sub(r"\\\g<0>", text)


def as_dict(sentence: Sentence) -> dict[str, object]:
    return {
        "line": sentence.line,
        "text": sentence.text,
        "words": [
            {"text": word.text, "start": word.start, "end": word.end} | word.analysis.as_dict()
            for word in sentence.words
        ],
        "verb_phrases": [
            {"start": phrase.start, "end": phrase.end} | phrase.analysis.as_dict()
            for phrase in sentence.verb_phrases
        ],
    }
