"""When a misspelling's best correction must not be applied unseen, however well it scores."""

from bnspell.checking.prose import Sentence
from bnspell.checking.rules.names import follows_name_or_title, precedes_name, stands_in_a_name
from bnspell.checking.words import Word
from bnspell.grammar import DERIVED, stems_of
from bnspell.lexicon import match_ending
from bnspell.spelling.correction import Correction
from bnspell.text import HASANTA, sound_key

_LONGEST_ENDING = 3
# A shorter one begins many misspellings by chance.
_SHORTEST_ADJECTIVE = 6


def is_for_the_writer(sentence: Sentence, place: int, word: Word, best: Correction) -> bool:
    meant = sentence.block.tools.vocabulary[best.text]
    return (
        _may_be_a_name(sentence, place, best, meant)
        # A final hasanta only shows how a word is said.
        or word.form == meant.form + HASANTA
        or any(map(str.isdigit, word.form))
        or (_is_a_rare_noun(word) and sound_key(word.form) != sound_key(meant.form))
        or (best.is_guess and _is_an_adjective_as_noun(word))
        or _is_a_learned_compound(word, meant)
    )


def _may_be_a_name(sentence: Sentence, place: int, best: Correction, meant: Word) -> bool:
    """People spell their names as they like."""
    if meant.is_mostly("PROPN"):
        return True
    if best.is_guess:
        return stands_in_a_name(sentence, place)
    # A known slip after a name is mostly just that: রহিম বাড়ী গেছে.
    is_last = follows_name_or_title(sentence, place) and not sentence.is_word(place + 1)
    is_inside = follows_name_or_title(sentence, place) and precedes_name(sentence, place)
    return is_last or is_inside


def _is_a_rare_noun(word: Word) -> bool:
    """It is flagged because it is mostly a slip, but it is not always one."""
    lexicon, form = word.lexicon, word.form
    return form in lexicon.slips and all(each.pos == "NOUN" for each in lexicon.readings(form))


def _is_an_adjective_as_noun(word: Word) -> bool:
    """বিপন্নের."""
    form = word.form
    cuts = range(max(len(form) - _LONGEST_ENDING, _SHORTEST_ADJECTIVE), len(form))
    return any(
        Word(form[:cut], word.lexicon).is_mostly("ADJ") and _is_noun_ending(form[:cut], form[cut:])
        for cut in cuts
    )


def _is_noun_ending(lemma: str, ending: str) -> bool:
    tables = (table for _, table in stems_of(lemma, "thing") if table.variety != DERIVED)
    return any(any(match_ending(table, ending)) for table in tables)


def _is_a_learned_compound(word: Word, meant: Word) -> bool:
    """Sanskrit shortens the ী of a first member, so মন্ত্রিগোষ্ঠী is no slip for মন্ত্রীগোষ্ঠী."""
    splits = ((word.form[:cut], word.form[cut + 1 :]) for cut in range(len(word.form)))
    return any(
        (word.form, meant.form) == (f"{start}ি{rest}", f"{start}ী{rest}")
        and min(len(start), len(rest)) > _LONGEST_ENDING
        and word.lexicon.accepts(f"{start}ী")
        and word.lexicon.accepts(rest)
        for start, rest in splits
    )
