"""Multi-word verbs and negatives with a particle, both ways: কাজ করা ↔ কাজ না করে, কাজ করি না."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from bnspell.grammar import AFFIRMATIVE, PARTICLES, Features, Negation, negations_of
from bnspell.morphology.analysis import Analysis


def split_phrase(words: Sequence[str]) -> tuple[Sequence[str], str]:
    """The words that stand before the verb in the lemma, and the verb. Particles are left out."""
    *host, verb = [word for word in words if word not in PARTICLES] or [""]
    return host, verb


def can_host(word: Analysis) -> bool:
    """কাজ করা, মনে পড়া, শেষ হওয়া, খেয়ে ফেলা, করতে পারা."""
    return word.pos in ("NOUN", "ADJ", "ADV") or word.features.get("VerbForm") in ("Part", "Inf")


def phrases(host: Sequence[str], forms: Iterable[Analysis]) -> Iterator[Analysis]:
    """Each verb form among `forms` after `host`: first as it is, then in each negation."""
    verbs = [form for form in forms if form.pos == "VERB"]
    yield from (_phrase(host, verb, AFFIRMATIVE) for verb in verbs)
    for verb in verbs:
        yield from (_phrase(host, verb, each) for each in negations_of(verb.word, verb.features))


def read_phrase(words: Sequence[str], verb_readings: Iterable[Analysis]) -> list[Analysis]:
    """The readings in which the verb and the particles stand just as they do in `words`."""
    host, _ = split_phrase(words)
    return [phrase for phrase in phrases(host, verb_readings) if phrase.word == " ".join(words)]


def _phrase(host: Sequence[str], verb: Analysis, negation: Negation) -> Analysis:
    before = (*host, *negation.before)
    return replace(
        verb,
        word=" ".join((*before, verb.word, *negation.after)),
        lemma=" ".join((*host, verb.lemma)),
        standard=" ".join((*host, verb.standard)),
        features=Features(**verb.features) | negation.features,
        morphemes=(*before, *verb.morphemes, *negation.after),
    )
