"""Sources and word frequencies in, the sections of the compiled lexicon out. Reproducible."""

import gc
import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

import marisa_trie

from bnspell.grammar import PEOPLE, redundant_plurals
from bnspell.lexicon.composed import composed_entries
from bnspell.lexicon.container import pack_numbers
from bnspell.lexicon.entry import MISSPELT, Entry
from bnspell.lexicon.frequencies import (
    UNSEEN_ENTRY,
    FrequencyModel,
    centibels,
    corpus_frequencies,
)
from bnspell.lexicon.hidden_slips import hidden_slips, is_by_rule
from bnspell.lexicon.letter_model import LetterModel
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.sound_index import SoundIndex
from bnspell.lexicon.sources import Sources
from bnspell.lexicon.stem_index import Reading, StemIndex
from bnspell.lexicon.word_ends import count_word_ends
from bnspell.text import fold

# In centibels: small enough that context can still choose another reading.
_USUAL_LEAD = 60
# Unknown words resemble the known ones that are rarer than this.
_RARE = 1e-6


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Compiling makes millions of tuples and no cycles, so collecting only costs time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def compile_lexicon(
    sources: Sources, frequencies: Mapping[str, float] | None = None
) -> dict[str, bytes]:
    """The sections that `Lexicon` takes. `frequencies` of folded forms default to wordfreq's."""
    if frequencies is None:
        frequencies = corpus_frequencies()
    composed = composed_entries(sources, frequencies)
    entries = [*sources.entries, *composed, *_misspelt_entries(sources)]
    misspellings = dict(_doubled_plurals(sources.entries)) | sources.misspellings
    sections = StemIndex.build(entries)
    index = StemIndex(sections)
    forms = {fold(entry.lemma): UNSEEN_ENTRY for entry in sources.entries} | dict(frequencies)
    readings = {
        form: found
        for form in forms
        if form not in sources.slips and (found := index.readings(form))
    }
    # A recorded misspelling stays one, though it can be read as a compound.
    slips = sources.slips | {
        wrong: right
        for wrong, right in misspellings.items()
        if (found := index.readings(wrong)) and all(map(is_by_rule, found))
    }
    readings = {form: found for form, found in readings.items() if form not in slips}
    observed = (
        (frequencies[form], found) for form, found in readings.items() if form in frequencies
    )
    model = FrequencyModel(entries, observed, sources.usual_readings)
    sections |= {
        "entry frequencies": pack_numbers(map(centibels, model.of_entry)),
        "slot frequencies": _pairs((key, centibels(p)) for key, p in model.of_slot.items()),
        "boosts": _pairs(()),
        "slips": _pairs(slips.items()),
        "shut out": marisa_trie.Trie(slips).tobytes(),
        "misspellings": _pairs(misspellings.items()),
        "derivations": _pairs(sources.derivations.items()),
        **_form_sections({}, {}),
    }
    # Rank with the lexicon's own code, so that its fast path and its analysis always agree.
    sections["boosts"] = _pairs(_boosts(sources.usual_readings, Lexicon(sections)))
    ranker = Lexicon(sections)
    best = {
        form: ranker.ranked(found)[0]
        for form, found in readings.items()
        if any(reading.entry.is_accepted for reading in found)
    }
    hidden = hidden_slips(ranker, best, forms, spared={*slips, *_vouched_for(sources)})
    best = {form: reading for form, reading in best.items() if form not in hidden}
    stems: dict[str, int] = {}
    for frequency, entry in sorted(zip(map(centibels, model.of_entry), entries, strict=True)):
        if entry.is_accepted:
            stems |= {fold(stem): frequency for stem in dict(entry.stems())}
    return sections | {
        "hidden slips": _pairs(hidden.items()),
        "shut out": marisa_trie.Trie([*slips, *hidden]).tobytes(),
        "word ends": _pairs(count_word_ends(best, forms).items()),
        "seen endings": " ".join(sorted({r.cell.ending for r in best.values()})).encode(),
        **LetterModel.build("names", {e.lemma for e in sources.entries if e.pos == "PROPN"}),
        **LetterModel.build("words", (form for form in best if forms[form] < _RARE)),
        **SoundIndex.build("stems", stems),
        **SoundIndex.build("forms", {form: centibels(forms[form]) for form in best}),
        **_form_sections(best, forms),
    }


def _boosts(usual: Mapping[str, str], lexicon: Lexicon) -> Iterator[tuple[str, tuple[str, int]]]:
    for form, label in usual.items():
        scores = [(r.label == label, lexicon.frequency_of(r)) for r in lexicon.readings(form)]
        own = max((score for is_usual, score in scores if is_usual), default=None)
        rival = max((score for is_usual, score in scores if not is_usual), default=None)
        if own is not None and rival is not None and own < rival + _USUAL_LEAD:
            yield form, (label, rival + _USUAL_LEAD - own)


def _misspelt_entries(sources: Sources) -> Iterator[Entry]:
    """A misspelt lemma inflects too, so that দক্ষিনে is known as a slip for দক্ষিণে."""
    by_lemma: dict[str, list[Entry]] = defaultdict(list)
    for entry in sources.entries:
        if entry.pos in ("NOUN", "PROPN", "ADJ", "NUM", "ADV", "ADP"):
            by_lemma[entry.lemma].append(entry)
    for wrong, right in sources.misspellings.items():
        for entry in by_lemma.get(right, ()):
            yield entry._replace(lemma=wrong, register=MISSPELT, standard=entry.standard or right)


def _vouched_for(sources: Sources) -> Iterator[str]:
    """The forms that the sources name as right."""
    yield from sources.usual_readings
    yield from (*sources.misspellings.values(), *sources.slips.values())
    yield from (entry.standard for entry in sources.entries)


def _doubled_plurals(entries: Iterable[Entry]) -> Iterator[tuple[str, str]]:
    """A plural on a collective, with the form that is meant: নেতৃবৃন্দরা for নেতৃবৃন্দ."""
    for entry in entries:
        if "collective" in entry.marks and entry.is_accepted:
            for extra, ending in redundant_plurals(
                entry.lemma, is_human=entry.word_class in PEOPLE
            ):
                yield fold(entry.lemma + extra), entry.lemma + ending


def _form_sections(
    best: Mapping[str, Reading], frequencies: Mapping[str, float]
) -> dict[str, bytes]:
    trie = marisa_trie.Trie(best, num_tries=1)
    forms: Sequence[str] = [trie.restore_key(form_id) for form_id in range(len(trie))]
    return {
        "forms": trie.tobytes(),
        "form frequencies": pack_numbers(centibels(frequencies[form]) for form in forms),
        "form entries": pack_numbers(
            -1 if best[form].derivation else best[form].entry_id for form in forms
        ),
    }


def _pairs(items: Iterable[tuple[object, object]]) -> bytes:
    return json.dumps(list(items), ensure_ascii=False, separators=(",", ":")).encode()
