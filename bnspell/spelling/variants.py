"""Keeping a writer's own variant of a verb: করব and করবো are both right, as are ছিল and ছিলো."""

from bnspell.grammar import Features
from bnspell.lexicon import Entry, Lexicon

O_SIGN = "ো"


def in_writers_variant(correction: str, typed: str, lexicon: Lexicon) -> str:
    """`correction` with a final ো if `typed` has one, and without if not, where both are right."""
    has_o = typed.endswith(O_SIGN)
    if correction.endswith(O_SIGN) == has_o:
        return correction
    plain = correction.removesuffix(O_SIGN)
    if plain[-1:] != typed.removesuffix(O_SIGN)[-1:]:
        return correction
    variant = plain + O_SIGN * has_o
    # The likeliest reading decides: ভাল and ভালো are no verbs, whatever else they could be.
    for best in lexicon.ranked(lexicon.readings(correction))[:1]:
        is_inflected = best.pos == "VERB" and best.cell.ending.removesuffix(O_SIGN)
        if is_inflected and (best.entry, best.cell.features) in _meanings(variant, lexicon):
            return variant
    return correction


def _meanings(word: str, lexicon: Lexicon) -> list[tuple[Entry, Features]]:
    readings = lexicon.readings(word) if lexicon.accepts(word) else []
    return [(reading.entry, reading.cell.features) for reading in readings]
