"""The words: their text sources in `data/`, the compiled form, and looking a word up.

`entry` is the format and `lexicon.Lexicon` is what the rest of the system asks. `compiler` makes
the one from the other.
"""

from bnspell.lexicon.container import (
    Sections,
    pack_numbers,
    read_sections,
    unpack_numbers,
    unpack_trie,
    write_sections,
)
from bnspell.lexicon.entry import (
    COLLOQUIAL,
    DATED,
    GUESSED,
    MISSPELT,
    OFFENSIVE,
    REGISTERS,
    SADHU,
    USER,
    Entry,
)
from bnspell.lexicon.frequencies import UNSEEN_ENTRY, centibels, corpus_frequencies
from bnspell.lexicon.joined import shows_elision
from bnspell.lexicon.lexicon import LONGEST_WORD, Lexicon
from bnspell.lexicon.loading import COMPILED, default_lexicon, is_stale, refresh_compiled
from bnspell.lexicon.sources import Sources
from bnspell.lexicon.stem_index import Reading, match_ending
from bnspell.lexicon.user_words import (
    WithWords,
    Words,
    dictionary_readings,
    lexicon_with,
    user_entry,
)
from bnspell.lexicon.word_ends import LONGEST_END, parse_outcome

__all__ = [
    "COLLOQUIAL",
    "COMPILED",
    "DATED",
    "GUESSED",
    "LONGEST_END",
    "LONGEST_WORD",
    "MISSPELT",
    "OFFENSIVE",
    "REGISTERS",
    "SADHU",
    "UNSEEN_ENTRY",
    "USER",
    "Entry",
    "Lexicon",
    "Reading",
    "Sections",
    "Sources",
    "WithWords",
    "Words",
    "centibels",
    "corpus_frequencies",
    "default_lexicon",
    "dictionary_readings",
    "is_stale",
    "lexicon_with",
    "match_ending",
    "pack_numbers",
    "parse_outcome",
    "read_sections",
    "refresh_compiled",
    "shows_elision",
    "unpack_numbers",
    "unpack_trie",
    "user_entry",
    "write_sections",
]
