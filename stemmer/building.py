"""Today's model and its term table in one compiled file, made anew when a checkout has changed."""

import json
from pathlib import Path

from bnspell.lexicon import loading
from bnspell.lexicon.container import write_sections
from bnspell.lexicon.frequencies import corpus_frequencies
from bnspell.lexicon.sources import Sources
from bnspell.text.normalization import with_one_letter_nuktas
from bnspell.text.script import has_bengali
from stemmer.editions import EDITIONS, TODAYS_EDITION
from stemmer.model import Model
from stemmer.snapshots import stamp_of
from stemmer.term_table import TermTable

COMPILED = Path(__file__).parent / "terms.bin"


def todays_texts() -> dict[str, str]:
    from stemmer.compiler import compile_model  # noqa: PLC0415 - checkouts only

    return compile_model(loading.default_lexicon(), Sources.read().usual_readings)


def refresh_compiled() -> None:
    """Compile if the lexicon or the code is newer. That happens only in a checkout."""
    loading.refresh_compiled()
    if not loading.is_stale(COMPILED, [loading.COMPILED, *COMPILED.parent.glob("*.py")]):
        return
    texts = todays_texts()
    sections = Model.build(texts)
    words = {*corpus_frequencies(), *(form for form, _ in loading.default_lexicon().listed_forms())}
    # Much of the press writes ড় ঢ় য় as one code point each.
    words |= set(map(with_one_letter_nuktas, words))
    table = TermTable.build(filter(has_bengali, words), Model(sections), EDITIONS[TODAYS_EDITION])
    # Freezing changes the generation, so that is filled in when the file is opened.
    stamp = stamp_of(texts, 0, TODAYS_EDITION)
    write_sections(COMPILED, sections | table | {"stamp": json.dumps(stamp).encode()})
