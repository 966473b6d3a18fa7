"""The .aff and .dic of a lexicon. The same lexicon always gives the same bytes."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import bnspell
from bnspell.lexicon import Lexicon
from hunspell_dict import conversions, flags
from hunspell_dict.forbidden import forbidden_forms
from hunspell_dict.hints import suggestion_hints
from hunspell_dict.numbers import number_parts, number_rules
from hunspell_dict.stems import Stem, gather_stems
from hunspell_dict.suffixes import SuffixClasses

# Both countries get the same words: the lexicon holds the spellings of each.
LOCALES = ("bn_BD", "bn_IN")

_HEADER = (
    f"# Bengali, written by bnspell {bnspell.__version__}. Change the lexicon, not this file.",
    "# Licence: CC BY-SA 4.0. Made with data from wordfreq by Robyn Speer.",
    "SET UTF-8",
)


class Dictionary(NamedTuple):
    aff: bytes
    dic: bytes

    def files(self, names: Iterable[str] = LOCALES) -> dict[str, bytes]:
        """The pair of files under each of `names`."""
        return {f"{name}.{kind}": data for name in names for kind, data in self._asdict().items()}


def build_dictionary(lexicon: Lexicon) -> Dictionary:
    entries = list(lexicon.entries())
    rejected = [entry for entry in entries if not entry.is_accepted]
    stems = gather_stems([entry for entry in entries if entry.is_accepted])
    classes = SuffixClasses(each for tables in set(stems.values()) for each in tables)
    hints = suggestion_hints(lexicon, rejected, {s.lemma for s in stems if s.spelling == s.lemma})
    forbidden = dict.fromkeys(forbidden_forms(lexicon, rejected, stems))
    aliases = flags.Aliases()

    # Of equal words Hunspell heeds the first, so the forbidden ones lead.
    words = [aliases.attach(form, frozenset([flags.FORBIDDEN])) for form in forbidden]
    for stem, tables in stems.items():
        own = classes.flags_of(tables)
        if not stem.is_offered:
            own |= {flags.NO_SUGGEST}
        if stem.key in forbidden:
            own |= {flags.NEEDS_AFFIX}
        words.append(" ".join([aliases.attach(stem.key, own), *_fields(stem, hints.misspelt_as)]))
    words += [aliases.attach(*part) for part in number_parts()]
    suffixes = list(classes.lines(aliases))

    aff = _file(
        _HEADER,
        flags.DECLARATIONS,
        aliases.lines(),
        conversions.input_lines(),
        conversions.output_lines({stem.key: stem.spelling for stem in stems}),
        number_rules(),
        hints.lines,
        suffixes,
    )
    return Dictionary(aff, _file([str(len(words)), *words]))


def _fields(stem: Stem, misspelt_as: Mapping[str, list[str]]) -> Iterator[str]:
    if stem.key != stem.lemma:
        yield f"st:{stem.lemma}"
    if stem.spelling == stem.lemma:
        yield from (f"ph:{wrong}" for wrong in misspelt_as.get(stem.lemma, ()))


def _file(*sections: Iterable[str]) -> bytes:
    return "\n".join("".join(f"{line}\n" for line in lines) for lines in sections).encode()
