"""The files of `bnspell export postgresql`. The same input gives the same bytes."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from bnspell.documents.replacing import encoded, replace_all
from bnspell.grammar import DETACHED_ENDINGS, DIGIT_ENDINGS
from bnspell.lexicon import Lexicon, Words, lexicon_with
from search_plugin.exported import (
    Stem,
    as_token,
    attested_forms,
    character_mappings,
    endings_with_clitics,
    stems_of,
    usual_forms,
)
from search_plugin.postgresql.affixes import AffixDictionary
from stemmer import STOP_WORDS, Stemmer
from stemmer.folding import exact_form

# Counts and years that are written solid with an ending: ১০টি, ১৯৭১এর.
_NUMBERS = range(2101)
# In the C locale the parser takes whatever is not ASCII for a letter.
_PUNCTUATION = "।॥\u2018\u2019“”\u2013—…"

_SQL = r"""-- First copy the other bnspell.* files to tsearch_data in `pg_config --sharedir`.
BEGIN;

CREATE EXTENSION IF NOT EXISTS unaccent;

-- One encoding, and ASCII digits.
CREATE TEXT SEARCH DICTIONARY bnspell_characters (TEMPLATE = unaccent, RULES = bnspell);
CREATE TEXT SEARCH DICTIONARY bnspell_stop (TEMPLATE = simple, STOPWORDS = bnspell, ACCEPT = false);
-- Irregular and ambiguous forms, and then all others.
CREATE TEXT SEARCH DICTIONARY bnspell_forms
    (TEMPLATE = synonym, SYNONYMS = bnspell, CASESENSITIVE = true);
CREATE TEXT SEARCH DICTIONARY bnspell_endings
    (TEMPLATE = ispell, DICTFILE = bnspell, AFFFILE = bnspell);

CREATE TEXT SEARCH CONFIGURATION bnspell (COPY = pg_catalog.simple);
ALTER TEXT SEARCH CONFIGURATION bnspell
    ALTER MAPPING FOR word, numword, hword_part, hword_numpart
    WITH bnspell_characters, bnspell_stop, bnspell_forms, bnspell_endings, pg_catalog.simple;
-- A query would demand the hyphenated whole as well as its parts, and miss every other spelling.
ALTER TEXT SEARCH CONFIGURATION bnspell DROP MAPPING FOR hword, numhword;
COMMENT ON TEXT SEARCH CONFIGURATION bnspell IS 'Bengali; bnspell fingerprint {fingerprint}';

-- The parser may end a word at an invisible joiner, before any dictionary sees it.
CREATE FUNCTION bnspell_text(text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE AS $$
    SELECT regexp_replace(
        replace($1, U&'\09A4\09CD\200D', U&'\09CE'), '\u09CD\u200C|[\u200C\u200D\u00AD]', '', 'g')
$$;

COMMIT;"""


def export_postgresql(
    folder: Path, words: Words, mode: str, protected: Sequence[str]
) -> list[Path]:
    """Write the files, and return their paths."""
    stemmer, lexicon = Stemmer(words, mode=mode, protected=protected), lexicon_with(words)
    # The dictionary takes a while, so a folder that cannot be made is refused first.
    folder.mkdir(parents=True, exist_ok=True)
    dictionary = AffixDictionary(_stems(lexicon, stemmer))
    affix_lines, word_lines = dictionary.files()
    stop_words = {*STOP_WORDS, *_set_off_endings(lexicon)} - set(map(exact_form, protected))
    mappings = {**character_mappings(), **dict.fromkeys(_PUNCTUATION, "")}
    files = {
        "bnspell.sql": [_SQL.format(fingerprint=stemmer.fingerprint)],
        "bnspell.rules": (f"{old}\t{new}".rstrip("\t") for old, new in mappings.items()),
        "bnspell.stop": sorted(stop_words),
        "bnspell.syn": _exceptions(_samples(lexicon, dictionary, protected), dictionary, stemmer),
        "bnspell.affix": affix_lines,
        "bnspell.dict": word_lines,
    }
    replace_all({folder / name: encoded(lines) for name, lines in files.items()})
    return [folder / name for name in files]


def _stems(lexicon: Lexicon, stemmer: Stemmer) -> Iterator[Stem]:
    yield from (Stem(str(number), str(number), DIGIT_ENDINGS) for number in _NUMBERS)
    yield from (stem for stem in stems_of(lexicon, stemmer) if as_token(stem.term) == stem.term)


def _samples(lexicon: Lexicon, dictionary: AffixDictionary, protected: Iterable[str]) -> set[str]:
    forms = set(attested_forms(lexicon, protected))
    for _, stem, table in dictionary.left_out:
        forms.update(usual_forms(stem, table))
    return forms


def _exceptions(forms: Iterable[str], dictionary: AffixDictionary, stemmer: Stemmer) -> list[str]:
    """A word that no dictionary knows is its own term."""
    terms = ((form, stemmer.stem(form)) for form in sorted(forms))
    return [
        f"{form} {term}" for form, term in terms if (dictionary.terms(form) or {form}) != {term}
    ]


def _set_off_endings(lexicon: Lexicon) -> Iterator[str]:
    """The parser makes a word of the র of ফিফা-র. One that is also a noun has to stay: গুলি."""
    for ending in endings_with_clitics(DETACHED_ENDINGS):
        readings = lexicon.readings(ending)
        if len(ending) == 1 or not any(each.entry.pos == "NOUN" for each in readings):
            yield ending
