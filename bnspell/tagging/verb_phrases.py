"""Finding the multi-word verbs of a tagged sentence."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bnspell.grammar import LIGHT_VERBS, PARTICLES, VECTOR_VERBS
from bnspell.morphology import Analysis, read_phrase


@dataclass(frozen=True, slots=True)
class VerbPhrase:
    """`words[phrase.start:phrase.end]` are one verb, with this analysis."""

    start: int
    end: int
    analysis: Analysis


def find_verb_phrases(words: Sequence[Analysis]) -> Iterator[VerbPhrase]:
    """Each verb that has a host or a particle. No two phrases share a word."""
    free = 0
    for place, verb in enumerate(words):
        if verb.pos != "VERB" or place < free or _hosts(words, place, place + 1):
            continue
        for start, end in _spans(words, place, free):
            first = start - (start > free and _hosts(words, start - 1, place))
            # A particle belongs to this verb only if the grammar puts it on that side.
            found = read_phrase([word.word for word in words[first:end]], [verb])
            if found and end - first > 1:
                yield VerbPhrase(first, end, found[0])
                free = end
                break


def _spans(words: Sequence[Analysis], verb: int, free: int) -> Iterator[tuple[int, int]]:
    """The verb with the particle before it, with the one after it, and alone."""
    if verb > free and words[verb - 1].word in PARTICLES:
        yield verb - 1, verb + 1
    if verb + 1 < len(words) and words[verb + 1].word in PARTICLES:
        yield verb, verb + 2
    yield verb, verb + 1


def _hosts(words: Sequence[Analysis], host_place: int, verb_place: int) -> bool:
    if verb_place == len(words) or words[verb_place].pos != "VERB":
        return False
    host, verb = words[host_place], words[verb_place]
    if host.pos == "VERB":
        return host.features.get("VerbForm") == "Part" and verb.lemma in VECTOR_VERBS
    is_bare = host.word == host.lemma and host.features.get("Animacy") in (None, "Inan")
    return host.pos in ("NOUN", "ADJ") and is_bare and verb.lemma in LIGHT_VERBS
