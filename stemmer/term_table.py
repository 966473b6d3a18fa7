"""The default terms of common words, which the build works out. It only saves time."""

from collections.abc import Callable, Iterable
from itertools import accumulate

import marisa_trie

from bnspell.lexicon.container import Sections, pack_numbers, unpack_numbers, unpack_trie
from stemmer.editions import Edition
from stemmer.model import Model
from stemmer.readings import Reader, Reading
from stemmer.rules import MODES, Rules

Terms = Callable[[str], tuple[str, ...]]


class TermTable:
    def __init__(self, sections: Sections) -> None:
        self._words = unpack_trie(sections["words"])
        self._answer_of_word = unpack_numbers(sections["answer of word"])
        self._is_local = sections["is local"]
        self._starts = unpack_numbers(sections["answer starts"])
        self._answers = sections["answers"]

    @staticmethod
    def build(words: Iterable[str], model: Model, edition: Edition) -> dict[str, bytes]:
        """A word is local if only words that begin it were read for its terms."""
        trie = marisa_trie.Trie(words, num_tries=1)
        reader = _RecordingReader(model)
        rules = Rules(model, edition, reader, MODES[0], frozenset())
        numbers: dict[bytes, int] = {}
        answer_of_word, is_local = [], bytearray()
        for word in map(trie.restore_key, range(len(trie))):
            reader.asked.clear()
            answer = "\t".join(rules.terms(word)).encode()
            answer_of_word.append(numbers.setdefault(answer, len(numbers)))
            is_local.append(all(map(word.startswith, reader.asked)))
        return {
            "words": trie.tobytes(),
            "answer of word": pack_numbers(answer_of_word),
            "is local": bytes(is_local),
            "answer starts": pack_numbers(accumulate(map(len, numbers), initial=0)),
            "answers": b"".join(numbers),
        }

    def before(
        self, by_rules: Terms, exact_form: Callable[[str], str], user_stems: marisa_trie.Trie | None
    ) -> Terms:
        """`by_rules`, made quicker. A user's stem can change a local word only by beginning it."""
        find, answer_of_word, is_local = self._words.get, self._answer_of_word, self._is_local
        answers, starts = self._answers, self._starts

        def terms(word: str) -> tuple[str, ...]:
            number = find(word) if word.isprintable() else None
            if number is None or (
                user_stems and (not is_local[number] or user_stems.prefixes(word))
            ):
                exact = exact_form(word)
                return by_rules(word) if exact == word else terms(exact)
            answer = answer_of_word[number]
            return tuple(str(answers[starts[answer] : starts[answer + 1]], "utf-8").split("\t"))

        return terms


class _RecordingReader(Reader):
    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self.asked: list[str] = []

    def readings(self, word: str) -> list[Reading]:
        self.asked.append(word)
        return super().readings(word)
