"""The forms whose terms Lucene has to be told: those that taking endings off would not find."""

from collections.abc import Iterable, Iterator

from bnspell.grammar import DERIVED, endings
from bnspell.lexicon import Entry, Lexicon
from stemmer.endings import remnants, suffixes
from stemmer.folding import exact_form


def table_forms(lexicon: Lexicon, protected: Iterable[str]) -> list[str]:
    """Every form that a corpus shows, every lemma, and the forms that no pattern can undo."""
    forms = {form for form, _ in lexicon.listed_forms()}
    spelled = {*protected, *lexicon.misspellings, *lexicon.slips}
    unclear_ends = (*remnants(), *suffixes())
    for entry in lexicon.entries():
        spelled.update(_forms_of(entry, unclear_ends))
    forms.update(map(exact_form, spelled - forms))
    # The tokenizer breaks at anything else, and the table's syntax would too.
    return sorted(form for form in forms if form and not set(form) & set(" -,#=\t"))


def _forms_of(entry: Entry, unclear_ends: tuple[str, ...]) -> Iterator[str]:
    yield entry.lemma
    is_irregular = entry.pos in ("VERB", "PRON", "NUM")
    for stem, table in entry.stems():
        if table.variety == DERIVED:
            continue
        if is_irregular or stem != entry.lemma or table.variety == "degree":
            yield from (stem + ending for ending in endings(table))
        elif stem.endswith(unclear_ends):
            # A pattern would take মাহমুদের for মাহমু + দের.
            yield from (stem + ending for ending in endings(table) if ending.startswith("ে"))
