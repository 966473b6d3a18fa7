"""Bengali endings that are typed apart from their word, or on to an English one."""

from bnspell.lexicon.lexicon import Lexicon
from bnspell.text.script import CONSONANTS, NUKTA, count_vowels

# How they are typed, and the ending as it stands after a hyphen.
_TYPED = """
    er=এর ar=এর e=এ a=এ ey=এ te=তে ke=কে k=কে re=রে r=র ra=রা der=দের
    ei=এই eo=এও tei=তেই teo=তেও kei=কেই keo=কেও eri=এরই ero=এরও i=ই o=ও
    ta=টা tar=টার tai=টাই tao=টাও tay=টায় tate=টাতে take=টাকে ti=টি tir=টির tite=টিতে
    gulo=গুলো gula=গুলা guli=গুলি gulor=গুলোর gular=গুলার gulote=গুলোতে gulate=গুলাতে
    guloke=গুলোকে gulake=গুলাকে vabe=ভাবে bhabe=ভাবে ni=নি
"""
ENDINGS = dict(pair.split("=") for pair in _TYPED.split())
# Standing alone, these are more often words: আর, রে, ও, এই, তার, তাই, তাও, তাতে, তাকে.
_WORDS = frozenset("ar r re o i ei tar tai tao tate take".split())
APART = {typed: ending for typed, ending in ENDINGS.items() if typed not in _WORDS}

_NOUNS = frozenset({"NOUN", "PROPN"})
_HOSTS = _NOUNS | frozenset({"PRON", "DET", "NUM", "ADJ"})


def attach(word: str, ending: str) -> str:
    """`word` with `ending`, in the shape that its last sound asks for."""
    if not ending.startswith("এ"):
        return word + ending
    rest = ending[1:]
    if word[-1] in CONSONANTS + NUKTA:
        return f"{word}ে{rest}"
    if word[-1] in "ংইউও" or count_vowels(word) == 1:
        return f"{word}য়ে{rest}"
    if rest.startswith("র"):
        return word + rest
    return word + ("য়" if word[-1] in "াো" else "তে") + rest


def joined(word: str, ending: str, lexicon: Lexicon) -> str | None:
    """`word` with an ending that was typed after a space, if it is a word that takes it."""
    whole = attach(word, ending)
    readings = lexicon.ranked(lexicon.readings(word))
    if not readings:
        return whole
    if readings[0].pos == "VERB" and ending == "নি":
        return whole if lexicon.accepts(whole) else None
    # আমি কে is two words, and so is কে after a verb. The loanwords go beyond the lexicon.
    if readings[0].pos in _NOUNS and readings[0].lemma == word and ending != "নি":
        return whole
    return whole if readings[0].pos in _HOSTS and lexicon.accepts(whole) else None
