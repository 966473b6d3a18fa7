"""Endings on numbers written in digits, and endings set off by a hyphen or an apostrophe."""

from collections.abc import Iterator

from bnspell.grammar.cells import Cell, cells, then
from bnspell.grammar.features import DEFINITE, GENITIVE, LOCATIVE, OBJECTIVE, PLURAL, Features
from bnspell.grammar.nominals import marked, oblique_cases, plural_of_people
from bnspell.grammar.shapes import shape_of

_ORDINAL = Features(NumType="Ord")


def detached_cells() -> Iterator[Cell]:
    """১৯৭১-এর, ফিফা-র: set off from its word, an ending is spelled with a vowel letter."""
    yield from cells("এর র য়ের", GENITIVE)
    yield from cells("এ তে য় য়ে", LOCATIVE)
    yield from cells("কে", OBJECTIVE)
    yield from marked("টা টি", DEFINITE)
    yield from marked("গুলো গুলি", PLURAL)
    yield from plural_of_people("রা", "দের")


def digit_cells() -> Iterator[Cell]:
    """১০, ১০টি, ৫জনের, ২১শে."""
    yield from cells("∅")
    yield from marked("টি টা জন খানা খানি টে টো", DEFINITE)
    yield from cells("এর", GENITIVE)
    yield from cells("এ তে", LOCATIVE)
    yield from cells("কে", OBJECTIVE)
    # The last syllable of প্রথম, দ্বিতীয়, চতুর্থ, ষষ্ঠ, একাদশ; then of পয়লা, দোসরা, চৌঠা, পাঁচই, একুশে.
    ordinals = cells("ম য় র্থ ষ্ঠ শ তম", _ORDINAL)
    for ordinal in (*ordinals, *cells("লা রা ঠা শে", _ORDINAL)):
        yield from then([ordinal], [*cells("∅"), *oblique_cases(shape_of("অ" + ordinal.ending))])
    yield from then(ordinals, [*marked("টা টি জন", DEFINITE), *cells("বার")])
    yield from cells("শো বার গুণ")
