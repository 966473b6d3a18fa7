"""Proposing entries for unknown forms, from the sibling forms that are attested."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from bnspell.grammar.paradigms import inflections_of, paradigm_cells, stems_of
from bnspell.grammar.word_formation import SHORTEST_BASE
from bnspell.lexicon.lexicon import Lexicon
from bnspell.lexicon.stem_index import match_ending
from bnspell.text.sound import sound_key
from tools.lexicon.witnesses import is_witnessed

BENGALI_WORD = re.compile("[অ-হ][\u0981-\u09ce]*")
# A lemma is seldom much rarer than one of its own inflected forms.
_LEMMA_TO_FORM = 0.25
_COMMONER = 2


@dataclass
class Proposal:
    lemma: str
    endings: list[str] = field(default_factory=list)
    sounds_like: str = ""
    known_base: str = ""

    @property
    def code(self) -> str:
        """The answer code that the endings suggest."""
        return "h" if any("দের" in ending or "রা" in ending for ending in self.endings) else "n"

    def line(self) -> str:
        """An answer line to correct, with the evidence as its comment."""
        return f"{self.lemma} {self.code} # {self.evidence()}".removesuffix(" # ")

    def evidence(self) -> str:
        return " ".join(
            [f"-{ending}" for ending in self.endings[:4]]
            + ["✓"] * is_witnessed(self.lemma)
            + [f"≈{self.sounds_like}"] * bool(self.sounds_like)
            + [f"[{self.known_base}]"] * bool(self.known_base)
        )


def propose(
    unknown: Iterable[str], frequencies: Mapping[str, float], lexicon: Lexicon
) -> list[Proposal]:
    """One proposal for each likely lemma among `unknown`, in the order that they are met."""
    commonest_by_sound: dict[str, str] = {}
    siblings = defaultdict(list)
    for form in frequencies:
        commonest_by_sound.setdefault(sound_key(form), form)
        for base in _bases(form):
            siblings[base].append(form.removeprefix(base))

    def lemma_of(form: str) -> str:
        least = frequencies.get(form, 0) * _LEMMA_TO_FORM
        bases = [
            base
            for base in _bases(form)
            if frequencies.get(base, 0) > least and not lexicon.readings(base)
        ]
        return max(bases, key=frequencies.__getitem__, default=form)

    proposals = []
    for lemma in dict.fromkeys(map(lemma_of, unknown)):
        twin = commonest_by_sound.get(sound_key(lemma), lemma)
        is_commoner = frequencies.get(twin, 0) > _COMMONER * frequencies.get(lemma, 0)
        known = (
            f"{base}: {reading.word_class}"
            for base in _bases(lemma)
            for reading in lexicon.ranked(lexicon.readings(base))
            if reading.lemma == base and len(base) >= SHORTEST_BASE
        )
        proposals.append(Proposal(lemma, siblings[lemma], twin * is_commoner, next(known, "")))
    return proposals


_ENDINGS = {
    cell.ending + clitic
    for word_class in ("thing", "person")
    for model in ("দেশ", "ঢাকা", "মা")
    for cell in paradigm_cells(inflections_of(model, word_class)[0])
    for clitic in ("", "ই", "ও")
}


def _bases(form: str) -> Iterator[str]:
    """The nouns that `form` would be an inflection of, longest first."""
    for cut in range(len(form) - 1, 1, -1):
        base, rest = form[:cut], form[cut:]
        if rest in _ENDINGS and any(
            stem == base and any(match_ending(table, rest))
            for word_class in ("thing", "person")
            for stem, table in stems_of(base, word_class)
        ):
            yield base
