"""Which words are Sadhu and which Cholit, and how each is said in the other style."""

from collections.abc import Iterator

from bnspell.checking.fixes import Fix
from bnspell.checking.habits import as_the_writer_spells
from bnspell.checking.inflecting import reinflected, sister_cells
from bnspell.checking.lists import word_list, word_pairs
from bnspell.checking.prose import Block, Sentence
from bnspell.checking.words import Word
from bnspell.lexicon import SADHU, Reading

_ARCHAIC = "Arch"
_MARKED_IN_STYLE = ("VERB", "PRON", "ADP")
# A word is of one style if this share of its uses is.
_NEARLY_ALL = 0.9


def is_sadhu(word: Word) -> bool:
    """Whether it is a verb, pronoun or postposition that only Sadhu has: করিয়া, তাহার, হইতে."""
    if not word.may_be(*_MARKED_IN_STYLE):
        return False
    return sum(share for r, share in word.likely if _is_sadhu_form(r)) >= _NEARLY_ALL


def cholit_share(word: Word) -> float:
    """The share of its uses that Sadhu would put otherwise: all for করেছি, and some for করে."""
    if word.form in word_list("only Cholit"):
        return 1.0
    if not word.may_be(*_MARKED_IN_STYLE):
        return 0.0
    return sum(share for reading, share in word.likely if _has_own_sadhu_form(reading))


def in_cholit(sentence: Sentence, place: int) -> list[str]:
    """The Cholit for the word at `place`, best first. Nothing if it is Cholit already."""
    word = sentence.words[place]
    readings = _as_tagged_first(sentence, place)
    forms = dict.fromkeys(form for r in readings for form in _cholit_forms(r, word))
    return as_the_writer_spells(list(forms), sentence.block.document)


def is_tagged_cholit(sentence: Sentence, place: int) -> bool:
    word = sentence.words[place]
    share = word.fact(cholit_share)
    if share in (0, 1):
        return bool(share)
    return _has_own_sadhu_form(_as_tagged_first(sentence, place)[0])


def is_only_cholit(word: Word) -> bool:
    """Whether it is a verb form that Sadhu never has. Many Sadhu writers allow গেছে."""
    is_allowed = word.form.startswith(tuple(word_list("Cholit that Sadhu allows")))
    # Sadhu has the verbal noun's genitive (আসার) beside its own (আসিবার).
    is_verb = bool(word.readings) and all(
        reading.pos == "VERB" and reading.cell.features["VerbForm"] != "Vnoun"
        for reading in word.readings
    )
    return is_verb and not is_allowed and all(map(_has_own_sadhu_form, word.readings))


def in_sadhu(sentence: Sentence, place: int) -> list[str]:
    lexicon = sentence.words[place].lexicon
    readings = filter(_has_own_sadhu_form, _as_tagged_first(sentence, place))
    return list(dict.fromkeys(f for r in readings for f in reinflected(r, lexicon, Style=_ARCHAIC)))


def cholit_fixes(block: Block) -> Iterator[Fix]:
    """What puts a whole block into Cholit."""
    for sentence in block.sentences:
        done = 0
        for place, token in enumerate(sentence.tokens):
            if place < done or token.kind != "word":
                continue
            if negative := _negative_perfect(sentence, place):
                done = place + 2
                yield Fix(token.start, sentence.tokens[place + 1].end, negative)
            elif _is_tagged_sadhu(sentence, place) and (forms := in_cholit(sentence, place)):
                yield Fix(token.start, token.end, forms[0])


def _is_tagged_sadhu(sentence: Sentence, place: int) -> bool:
    word = sentence.words[place]
    if word.form in word_pairs("Sadhu to Cholit") or word.fact(is_sadhu):
        return True
    has_archaic_reading = any(r.features.get("Style") == _ARCHAIC for r in word.readings)
    return has_archaic_reading and sentence.tags[place].features.get("Style") == _ARCHAIC


def _negative_perfect(sentence: Sentence, place: int) -> str | None:
    """করি নাই is করিনি."""
    if sentence.form(place + 1) != "নাই" or sentence.gap_before(place + 1) != " ":
        return None
    word = sentence.words[place]
    for reading in _as_tagged_first(sentence, place)[:1]:
        features = reading.cell.features
        if features.get("Tense") == "Pres" and "Aspect" not in features:
            perfect = {"Aspect": "Perf", "Mood": "Ind", "Polarity": "Neg", "Style": None}
            return next(iter(reinflected(reading, word.lexicon, **perfect)), None)
    return None


def _as_tagged_first(sentence: Sentence, place: int) -> list[Reading]:
    tag = sentence.tags[place]

    def distance(reading: Reading) -> tuple[bool, bool]:
        return (reading.lemma, reading.pos) != (
            tag.lemma,
            tag.pos,
        ), reading.features != tag.features

    word = sentence.words[place]
    tagged = min(word.readings, key=distance, default=None)
    return [tagged, *(r for r, _ in word.likely if r != tagged)] if tagged else []


def _cholit_forms(reading: Reading, word: Word) -> list[str]:
    bare, pairs = reading.stem + reading.cell.ending, word_pairs("Sadhu to Cholit")
    if bare in pairs and reading.pos != "VERB":
        return [pairs[bare] + reading.clitic]
    if reading.pos == "VERB" and reading.lemma in pairs:
        # লওয়া gives way to another verb altogether.
        (modern, *_) = (
            r for r in Word(pairs[reading.lemma], word.lexicon).readings if r.pos == "VERB"
        )
        same_cell = modern._replace(cell=reading.cell, clitic=reading.clitic)
        return reinflected(same_cell, word.lexicon, Style=None)
    if reading.cell.features.get("Style") == _ARCHAIC:
        return reinflected(reading, word.lexicon, Style=None)
    if reading.entry.register == SADHU and reading.entry.standard:
        whole = reading.entry.standard + reading.cell.ending + reading.clitic
        return [whole] if Word(whole, word.lexicon).is_right else []
    return []


def _is_sadhu_form(reading: Reading) -> bool:
    """Not লিখেন or বুঝে: they differ from Cholit only in a vowel, and today's papers print them."""
    if reading.pos not in _MARKED_IN_STYLE:
        return False
    if reading.cell.features.get("Style") != _ARCHAIC:
        return reading.pos == "ADP" and reading.lemma in word_pairs("Sadhu to Cholit")
    plain = sister_cells(reading, Style=None)
    return reading.pos == "PRON" or all(cell.ending != reading.cell.ending for cell in plain)


def _has_own_sadhu_form(reading: Reading) -> bool:
    if reading.pos not in _MARKED_IN_STYLE or "Style" in reading.cell.features:
        return False
    archaic = list(sister_cells(reading, Style=_ARCHAIC))
    if reading.pos == "PRON":
        return bool(archaic) and reading.cell.features.get("Person", "3") == "3"
    # The simple present is the same in both styles, and so is ছিল, though its cell also has থাকিল.
    features = reading.cell.features
    is_simple_present = features.get("Tense") == "Pres" and "Aspect" not in features
    if is_simple_present or reading.stem in word_list("stems of to be"):
        return False
    of_verse = tuple(word_list("ends of verse forms"))
    return any(c.ending != reading.cell.ending and not c.ending.endswith(of_verse) for c in archaic)
