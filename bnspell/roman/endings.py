"""Bengali endings that are typed apart from their word, or on to an English one."""

from bnspell.grammar import SHAPES, shape_of, stem_of
from bnspell.lexicon import Lexicon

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

_NEGATION, _OBJECTIVE = ENDINGS["ni"], ENDINGS["ke"]
_ON_BOUND_STEM = "bound+"
_NOUNS = frozenset({"NOUN", "PROPN"})
_HOSTS = _NOUNS | frozenset({"PRON", "DET", "NUM", "ADJ"})


def attach(word: str, ending: str) -> str:
    """`word` with `ending`, in the shape that its last sound asks for."""
    if not ending.startswith("এ"):
        return word + ending
    allomorphs = SHAPES[shape_of(word)]
    is_genitive = ending.startswith("এর")
    usual = (allomorphs.genitive if is_genitive else allomorphs.locative).partition(" ")[0]
    if usual.startswith(_ON_BOUND_STEM):
        word, usual = stem_of(word, "bound"), usual.removeprefix(_ON_BOUND_STEM)
    return word + usual + ending[1 + is_genitive :]


def joined(word: str, ending: str, lexicon: Lexicon) -> str | None:
    """`word` with an ending that was typed after a space, if it is a word that takes it."""
    whole = attach(word, ending)
    readings = lexicon.ranked(lexicon.readings(word))
    if not readings:
        return whole
    host = readings[0]
    if ending == _NEGATION:
        return whole if host.pos == "VERB" and lexicon.accepts(whole) else None
    # After a thing, কে is more often "who".
    if ending == _OBJECTIVE and host.word_class == "thing":
        return None
    is_bare_noun = host.pos in _NOUNS and host.lemma == word
    return whole if is_bare_noun or (host.pos in _HOSTS and lexicon.accepts(whole)) else None
