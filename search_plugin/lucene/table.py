"""The rows that the chain needs: only those without which it would give a wrong term.

Sample forms are put through the chain's own patterns. Each stem that they leave goes to the term
that it stands for most often, and the forms that mean another word are listed whole.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from bnspell.lexicon import Lexicon
from search_plugin.exported import attested_forms, stems_of, usual_forms
from search_plugin.lucene.chain import DONE, Lookup, in_python, to_stem, to_unknown_term
from stemmer import Stemmer

Rows = Mapping[Lookup, list[tuple[str, str]]]

# The weight of a form that no corpus shows: below that of any that one does.
_UNSEEN = 1e-10


def table_rows(lexicon: Lexicon, stemmer: Stemmer, mode: str, protected: Iterable[str]) -> Rows:
    stem_of, unlisted_term = in_python(to_stem()), in_python(to_unknown_term(mode))
    frequencies = attested_forms(lexicon, protected)
    # Asking the stemmer is slow, so a generated form has its word's term until that is contested.
    presumed = {
        form: term
        for term, stem, table in stems_of(lexicon, stemmer)
        for form in usual_forms(stem, table)
    }
    presumed.update((form, stemmer.stem(form)) for form in frequencies)
    by_stem: dict[str, dict[str, str]] = defaultdict(dict)
    for form, term in presumed.items():
        by_stem[stem_of(form)][form] = term
    whole_forms, stems = [], []
    for stem, terms in by_stem.items():
        if len(set(terms.values())) > 1:
            terms.update({form: stemmer.stem(form) for form in terms if form not in frequencies})
        usual = _usual_term(terms, frequencies)
        if usual != unlisted_term(stem):
            stems.append((stem, usual + DONE))
        whole_forms += [(form, term + DONE) for form, term in terms.items() if term != usual]
    return {"forms": sorted(whole_forms), "stems": sorted(stems)}


def _usual_term(terms: Mapping[str, str], frequencies: Mapping[str, float]) -> str:
    totals: dict[str, float] = defaultdict(float)
    for form, term in sorted(terms.items()):
        totals[term] += frequencies.get(form, 0) + _UNSEEN
    return max(totals, key=totals.__getitem__)
