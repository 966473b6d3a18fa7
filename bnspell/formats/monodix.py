"""The lexicon as an Apertium monodix: a pardef for each table of endings, an entry for each stem.

Everything is analysed, but only the usual form of each reading is generated: the rest is "LR".
"""

from collections.abc import Iterable, Iterator
from html import escape

from bnspell.formats.apertium_tags import (
    ENCLITIC,
    FEATURE_TAGS,
    POS_TAGS,
    PUNCTUATION,
    apertium_lemma,
    clitic_of,
    tags_of,
)
from bnspell.formats.credit import CREDIT
from bnspell.grammar import CLITICS, COMPOUND_JOINTS, DIGIT_ENDINGS, Paradigm, Table, paradigm_cells
from bnspell.lexicon import COLLOQUIAL, MISSPELT, SADHU, Entry, Reading
from bnspell.text import DIGITS, ZWJ, ZWNJ, fold

_ENCLITIC_PARDEF = "enclitic"
# lt-proc ends a word at any mark that is not in the alphabet.
_ALPHABET = "".join(filter(str.isprintable, map(chr, range(0x981, 0x9F2)))) + ZWNJ + ZWJ
_DIGIT = f"[{DIGITS}0-9]"
_NUMBER = f"<re>{_DIGIT}+([.,:/]{_DIGIT}+)*</re>"
_DIGITS_ENTRY = Entry("", "digits")


def monodix(entries: Iterable[Entry]) -> Iterator[str]:
    """The lines of the dictionary."""
    stems = [
        (entry, stem, table)
        for entry in entries
        if entry.register != MISSPELT
        for stem, table in entry.stems()
        # With every head after every noun, lt-comp takes many minutes.
        if table.grade not in COMPOUND_JOINTS
    ]
    models = {_pardef_name(entry, table): (entry, table) for entry, _, table in stems}
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield f"<!-- {CREDIT} -->"
    yield "<dictionary>"
    yield f"<alphabet>{_ALPHABET}</alphabet>"
    yield from _element("sdefs", "", (f'<sdef n="{tag}"/>' for tag in _all_tags()))
    yield "<pardefs>"
    yield from _element("pardef", f' n="{_ENCLITIC_PARDEF}"', _enclitics())
    for entry, table in (*map(models.__getitem__, sorted(models)), (_DIGITS_ENTRY, DIGIT_ENDINGS)):
        yield from _element("pardef", f' n="{_pardef_name(entry, table)}"', _endings(entry, table))
    yield "</pardefs>"
    words = (line for stem in stems for line in _stem_entries(*stem))
    yield from _element("section", ' id="main" type="standard"', words)
    # Apart from the words, the loop over digits costs the compiler nothing.
    yield from _element("section", ' id="numbers" type="standard"', _numbers())
    yield from _element("section", ' id="punctuation" type="inconditional"', _punctuation())
    yield "</dictionary>"


def _pardef_name(entry: Entry, table: Table) -> str:
    """A register or mark that adds a feature to every form needs a pardef of its own."""
    style = entry.register if entry.register in (SADHU, COLLOQUIAL) else ""
    voice = "causative" if "causative" in entry.marks else ""
    return "/".join(filter(None, (*table, voice, style)))


def _all_tags() -> list[str]:
    of_features = (tag for values in FEATURE_TAGS.values() for tag in values.values() if tag)
    return [*POS_TAGS.values(), *of_features, ENCLITIC, *PUNCTUATION]


def _enclitics() -> Iterator[str]:
    yield _entry(_pair("", ""))
    for clitic in CLITICS:
        yield _entry(_pair(clitic, _joined(clitic)))


def _endings(model: Entry, table: Table) -> Iterator[str]:
    # The usual form of a reading may be built on another stem, so the whole paradigm is walked.
    seen = set()
    for cell in paradigm_cells(Paradigm(table.word_class, table.variety)):
        lexical = _lexical_ending(Reading(model, "", table, cell))
        inner_clitic = clitic_of(cell.features)  # করেওনি
        if cell.stem == table.grade:
            pair = _pair(cell.ending, lexical + _joined(inner_clitic))
            clitics = _par(_ENCLITIC_PARDEF) if cell.takes_clitic else ""
            yield _entry(pair + clitics, generates=lexical not in seen and not inner_clitic)
        if not inner_clitic:
            seen.add(lexical)


def _lexical_ending(reading: Reading) -> str:
    return reading.derivation + _symbols(tags_of(reading.pos, reading.features))


def _stem_entries(entry: Entry, stem: str, table: Table) -> Iterator[str]:
    """The stem as it is spelled, and as it is typed without its joiners."""
    lemma = apertium_lemma(entry.lemma, entry.pos)
    for spelling in dict.fromkeys((stem, fold(stem))):
        pair = _pair(escape(spelling), escape(lemma))
        yield _entry(
            pair + _par(_pardef_name(entry, table)),
            f' lm="{escape(lemma)}"',
            generates=entry.is_accepted and spelling == stem,
        )


def _numbers() -> Iterator[str]:
    yield _entry(_NUMBER + _par(_pardef_name(_DIGITS_ENTRY, DIGIT_ENDINGS)))
    # ১৯৭১-এর. A hyphen with nothing after it is no part of the number.
    for cell in paradigm_cells(Paradigm(DIGIT_ENDINGS.word_class)):
        if cell.ending:
            reading = Reading(_DIGITS_ENTRY, "", DIGIT_ENDINGS, cell)
            pair = _pair(f"-{cell.ending}", _lexical_ending(reading))
            yield _entry(_NUMBER + pair + _par(_ENCLITIC_PARDEF), generates=False)


def _punctuation() -> Iterator[str]:
    for tag, marks in PUNCTUATION.items():
        yield from (_entry(_pair(mark, mark + _symbols([tag]))) for mark in marks)


def _element(name: str, attributes: str, lines: Iterable[str]) -> Iterator[str]:
    yield f"<{name}{attributes}>"
    yield from (f"  {line}" for line in lines)
    yield f"</{name}>"


def _entry(content: str, attributes: str = "", *, generates: bool = True) -> str:
    direction = "" if generates else ' r="LR"'
    return f"<e{attributes}{direction}>{content}</e>"


def _pair(surface: str, lexical: str) -> str:
    if surface and surface == lexical:
        return f"<i>{surface}</i>"
    return f"<p><l>{surface}</l><r>{lexical}</r></p>"


def _par(name: str) -> str:
    return f'<par n="{name}"/>'


def _symbols(tags: Iterable[str]) -> str:
    return "".join(f'<s n="{tag}"/>' for tag in tags)


def _joined(clitic: str) -> str:
    return clitic and f"<j/>{clitic}{_symbols([ENCLITIC])}"
