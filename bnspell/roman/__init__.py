"""Bengali typed in Latin letters, in no fixed scheme.

`text` finds the words, `words` looks each up in two short lists, and `readings` weighs the rest
by the letter correspondences of `rules` and the lexicon's frequencies. All load on first use.
"""

from bnspell.lexicon import Lexicon, default_lexicon

__all__ = ["from_roman", "roman_candidates"]


def from_roman(text: str, lexicon: Lexicon | None = None) -> str:
    """`text` with its Latin words in Bengali script. Addresses and other characters stay."""
    from bnspell.roman.text import convert  # noqa: PLC0415

    return convert(text, lexicon or default_lexicon())


def roman_candidates(word: str, lexicon: Lexicon, limit: int = 5) -> list[str]:
    """The Bengali that a word of Latin letters may stand for, likeliest first.

    Empty for anything but such a word. A verb with না typed on to it gives two words.
    """
    from bnspell.roman.words import LONGEST_WORD, converter_for  # noqa: PLC0415

    if not (word.isascii() and word.isalpha() and len(word) <= LONGEST_WORD):
        return []
    return converter_for(lexicon).candidates(word)[: max(limit, 0)]
