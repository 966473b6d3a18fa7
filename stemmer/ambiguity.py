"""Which reading of an ambiguous form names its term.

The likeliest one would, but a word must not lose a form that people search by to a rival that
can spare it: কর "tax" has to meet করের, while the verb করা loses little with its bare imperative.
"""

from collections.abc import Mapping, Sequence

from stemmer.readings import Reader, Reading

# How much rarer than the likeliest reading, in centibels, another may be and still take the form.
# Each model holds a copy, so a change here leaves the released ones alone.
MARGINS = {
    "over a marginal form": 250,
    "over a frozen form": 150,
    "over any form": 20,
    "for a further term": 200,
}

_CONTENT = ("NOUN", "ADJ", "VERB")
_DECLINING = (*_CONTENT, "PROPN", "NUM")
_FROZEN = ("ADP", "ADV", "SCONJ", "PART")


def readings_that_count(
    readings: Sequence[Reading], reader: Reader, margins: Mapping[str, int]
) -> Sequence[Reading]:
    """The reading that names a word's term, then those that should find it as well."""
    if len(readings) == 1 or all(each.lexeme == readings[0].lexeme for each in readings):
        return readings[:1]
    likeliest, *others = reader.ranked(readings)
    rivals = [(likeliest.frequency - r.frequency, r) for r in others if not reader.is_misspelt(r)]
    winners = (
        rival for gap, rival in rivals if gap <= margins.get(_claim(rival, likeliest, readings), -1)
    )
    headwords = [
        rival
        for gap, rival in rivals
        if gap <= margins["for a further term"] and rival.is_lemma and rival.pos in _DECLINING
    ]
    return [next(winners, likeliest), likeliest, *headwords]


def _claim(rival: Reading, likeliest: Reading, readings: Sequence[Reading]) -> str:
    """The margin by which `rival` may take the form, if it has one."""
    if rival.pos not in _CONTENT:
        return ""
    if likeliest.pos in _FROZEN:
        # দিকে and নিয়ে began as forms of দিক and নেওয়া, and often still are.
        is_source = rival.ending and not rival.is_marginal and rival.clitic == likeliest.clitic
        return "over a frozen form" if is_source else ""
    is_headword = rival.has_lemmas_ending if rival.pos == "VERB" else rival.is_lemma
    if likeliest.is_lemma or likeliest.pos == "PRON" or not is_headword:
        return ""
    if all(reading.is_marginal for reading in readings if reading.lexeme == likeliest.lexeme):
        return "over a marginal form"
    return "over any form"
