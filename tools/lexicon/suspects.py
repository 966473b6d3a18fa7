"""Right words that are one cheap slip away from a far commoner one, for a reader to decide."""

from collections.abc import Iterator

from bnspell.lexicon.frequencies import UNSEEN_ENTRY, centibels
from bnspell.lexicon.hidden_slips import cheap_slips
from bnspell.lexicon.lexicon import Lexicon

# In centibels.
_COMMON = -480
_LEAD = 110


def suspects(lexicon: Lexicon) -> Iterator[tuple[str, str]]:
    """Each with the commoner word, commonest first."""
    common = [(word, own) for word, own in lexicon.listed_forms() if own >= _COMMON]
    seen: set[str] = set()
    for word, frequency in sorted(common, key=lambda pair: (-pair[1], pair[0])):
        for slip in sorted(cheap_slips(word) - seen):
            own = lexicon.listed_frequency(slip) or centibels(UNSEEN_ENTRY)
            if frequency - own >= _LEAD and lexicon.accepts(slip):
                seen.add(slip)
                yield slip, word
