"""Today's model and its term table in one compiled file, made anew when a checkout has changed."""

import json
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from bnspell.lexicon import COMPILED as COMPILED_LEXICON
from bnspell.lexicon import Sources, corpus_frequencies, default_lexicon, is_stale, write_sections
from bnspell.lexicon import refresh_compiled as refresh_lexicon
from bnspell.text import LETTERS, with_one_letter_nuktas
from stemmer.editions import EDITIONS, TODAYS_EDITION
from stemmer.model import Model, lookups_of
from stemmer.packing import pack
from stemmer.snapshots import stamp_of
from stemmer.term_table import answers

COMPILED = Path(__file__).parent / "terms.bin"
_ONLY_LETTERS = re.compile(f"[{LETTERS}]+")


def todays_texts() -> dict[str, str]:
    from stemmer.compiler import compile_model  # noqa: PLC0415 - checkouts only

    return compile_model(default_lexicon(), Sources.read().usual_readings)


def refresh_compiled() -> None:
    """Compile if the lexicon or the code is newer. That happens only in a checkout."""
    refresh_lexicon()
    if not is_stale(COMPILED, [COMPILED_LEXICON, *COMPILED.parent.glob("*.py")]):
        return
    lexicon = default_lexicon()
    words = {*corpus_frequencies(), *(form for form, _ in lexicon.listed_forms())}
    # Much of the press writes ড় ঢ় য় as one code point each.
    words |= set(map(with_one_letter_nuktas, words))
    write_sections(COMPILED, sections_of(todays_texts(), filter(_ONLY_LETTERS.fullmatch, words)))


def sections_of(texts: Mapping[str, str], common_words: Iterable[str]) -> dict[str, bytes]:
    lookups = lookups_of(texts)
    terms = dict(answers(common_words, Model(lookups.__getitem__), EDITIONS[TODAYS_EDITION]))
    # Freezing changes the generation, so that is filled in when the file is opened.
    sections = {"stamp": json.dumps(stamp_of(texts, 0, TODAYS_EDITION)).encode()}
    for name, mapping in (lookups | {"terms": terms}).items():
        sections |= pack(name, mapping)
    return sections
