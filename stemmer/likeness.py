"""The known word that an unknown one is probably another spelling of."""

from collections.abc import Sequence

from stemmer.model import Model
from stemmer.readings import Reader, Reading
from stemmer.spellings import Rewriter

# With shorter ones, names would be taken for verbs.
_SHORTEST_VERB_STEM = 2
_SHORTEST_VERB_ENDING = 3


class Likeness:
    """With a model that has no rules of spelling, it finds nothing."""

    def __init__(self, model: Model, reader: Reader) -> None:
        self._model, self._reader, self._grammar = model, reader, model.grammar
        self._sound_key = Rewriter(self._grammar.same_sound)
        self._name_key = Rewriter(self._grammar.same_name)
        self._verb_endings = frozenset(self._grammar.verb_endings)

    def known_spelling(self, spellings: Sequence[str]) -> str | None:
        """A word that sounds like one of `spellings`, or a name that is much like one."""
        if not self._grammar.same_sound:
            return None
        forms, names = self._model.lookup("forms"), self._model.lookup("names")
        sounds = self._sound_key.of_each(spellings)
        for sound, name in zip(sounds, self._name_key.of_each(sounds), strict=True):
            if found := forms.get(sound) or names.get(name):
                return found
        return None

    def verb(self, word: str) -> Reading | None:
        """A verb with a particle run into it, or with the ending of another kind of verb."""
        if not self._verb_endings:
            return None
        for particle in filter(word.endswith, self._grammar.run_on_particles):
            readings = self._reader.ranked(self._reader.readings(word.removesuffix(particle)))
            if found := next((r for r in readings if r.pos == "VERB" and r.ending), None):
                return found
        for cut in range(len(word) - _SHORTEST_VERB_ENDING, _SHORTEST_VERB_STEM - 1, -1):
            if word[cut:] in self._verb_endings and (found := self._reader.as_verb(word[:cut])):
                return found
        return None
