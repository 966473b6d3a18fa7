"""An Ispell dictionary whose words are our terms.

PostgreSQL undoes one suffix rule and answers with the dictionary word that is left. So each rule
goes the whole way from a term to a form: লেখা loses েখা and gains িখছিলামই.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from os.path import commonprefix
from typing import NamedTuple

from bnspell.grammar import Table
from search_plugin.exported import Stem, endings_with_clitics

# Every connection reads all the rules. For fewer stems than this, a list of forms is shorter.
_FEWEST_STEMS = 6


class _Change(NamedTuple):
    """What comes off the end of a term, and what goes on."""

    lost: str
    gained: str


class AffixDictionary:
    def __init__(self, stems: Iterable[Stem]) -> None:
        changes = {stem: _change(stem) for stem in stems}
        uses = Counter(changes.values())
        self.left_out = [stem for stem, change in changes.items() if uses[change] < _FEWEST_STEMS]
        # A paradigm is a change and the table of endings that follow it.
        numbers: dict[tuple[_Change, Table], int] = {}
        self._paradigms_of_term: dict[str, set[int]] = defaultdict(set)
        for stem, change in changes.items():
            if uses[change] >= _FEWEST_STEMS:
                number = numbers.setdefault((change, stem.table), len(numbers))
                self._paradigms_of_term[stem.term].add(number)
        # By what a rule gains, and then by what it loses.
        self._rules: dict[str, dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
        for ((lost, gained), table), number in numbers.items():
            for ending in endings_with_clitics(table):
                if lost != gained + ending:
                    self._rules[gained + ending][lost].add(number)

    def terms(self, form: str) -> set[str]:
        """What PostgreSQL will find for `form`."""
        found = {form} & self._paradigms_of_term.keys()
        for cut in range(len(form) + 1):
            for lost, paradigms in self._rules.get(form[cut:], {}).items():
                if not paradigms.isdisjoint(self._paradigms_of_term.get(form[:cut] + lost, ())):
                    found.add(form[:cut] + lost)
        return found

    def files(self) -> tuple[list[str], list[str]]:
        """The lines of the affix file and of the word list.

        Rules that the same paradigms hold share a flag, so that each rule is written once.
        """
        classes = defaultdict(list)
        for gained, by_loss in sorted(self._rules.items()):
            for lost, paradigms in sorted(by_loss.items()):
                classes[frozenset(paradigms)].append(_Change(lost, gained))
        flags_of_paradigm = defaultdict(list)
        for flag, holders in enumerate(classes, 1):
            for paradigm in holders:
                flags_of_paradigm[paradigm].append(flag)
        aliases: dict[str, int] = {}
        words = []
        for term, paradigms in sorted(self._paradigms_of_term.items()):
            flags = ",".join(map(str, sorted({f for p in paradigms for f in flags_of_paradigm[p]})))
            words.append(f"{term}/{aliases.setdefault(flags, len(aliases) + 1)}" if flags else term)
        header = ["SET UTF-8", "FLAG num", f"AF {len(aliases)}", *(f"AF {a}" for a in aliases)]
        # The word list has no count on its first line, which PostgreSQL would take for a word.
        return [*header, *_rule_lines(classes.values())], words


def _change(stem: Stem) -> _Change:
    shared = len(commonprefix([stem.term, stem.stem]))  # noqa: RUF071 - these are no paths
    return _Change(stem.term[shared:], stem.stem[shared:])


def _rule_lines(classes: Iterable[list[_Change]]) -> Iterator[str]:
    for flag, rules in enumerate(classes, 1):
        yield f"SFX {flag} N {len(rules)}"
        yield from (f"SFX {flag} {lost or 0} {gained or 0} ." for lost, gained in rules)
