"""`bnspell check --interactive`: going through findings with a person, and saving the changes."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

import click

from bnspell.cli.options import warn
from bnspell.cli.proofreader import find_in
from bnspell.cli.terminal import wants_colour
from bnspell.documents.editing import Draft, open_draft
from bnspell.documents.passages import Passage, Place
from bnspell.errors import BnspellError
from bnspell.lexicon.lexicon import LONGEST_WORD
from bnspell.lexicon.word_lists import WordList, add_words, personal_list, project_list
from bnspell.spelling.checker import SpellChecker
from bnspell.text.normalization import fold, normalize

_CONTEXT_WIDTH = 50
_KEYS = "[number] use  [r]eplace  [i]gnore  [I]gnore all  [a]dd  [q]uit and save  e[x]it unsaved"
# Neither a document nor a wrong keyboard setting may drive the terminal or spoil the file.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


class _Stop(Exception):
    def __init__(self, *, save: bool) -> None:
        self.save = save


class Session:
    """Remembers, from file to file, what the person has ignored, added and chosen."""

    def __init__(self, words: WordList, suggestion_limit: int, file_type: str | None) -> None:
        self._words, self._limit, self._type = dict(words), suggestion_limit, file_type
        self._checker = SpellChecker(words)
        self._list: Path = project_list() or personal_list()
        self._ignored: set[str] = set()
        self._chosen: dict[str, str] = {}
        self.is_over = False
        self.has_left_words = False

    def correct(self, name: str) -> None:
        with open_draft(name, self._type) as draft:
            corrections = 0
            try:
                for passage, place, word in self._findings(draft):
                    if replacement := self._ask(name, passage, place, word):
                        draft.correct(passage, place, replacement)
                        self._chosen[fold(word)] = replacement
                        corrections += 1
            except _Stop as stop:
                self.is_over = self.has_left_words = True
                corrections *= stop.save
            if corrections:
                draft.save()
            click.echo(f"{name}: {f'{corrections} corrected' if corrections else 'unchanged'}")

    def _findings(self, draft: Draft) -> Iterator[tuple[Passage, Place, str]]:
        for passage in draft.passages():
            checker = self._checker
            for place, word in find_in(checker, passage):
                if fold(word) in self._ignored or len(word) > LONGEST_WORD:
                    self.has_left_words = True
                elif checker is self._checker or not self._checker.check(word):
                    yield passage, place, word

    def _ask(self, name: str, passage: Passage, place: Place, word: str) -> str | None:
        """The word's replacement, if it is to have one."""
        earlier = self._chosen.get(fold(word))
        offered = [earlier, *self._checker.suggest(word, self._limit)]
        choices = [*dict.fromkeys(filter(None, offered))]
        _show(name, passage, place, word, choices)
        while True:
            key, _, rest = _answer("> ").partition(" ")
            rest = rest.strip()
            if key.isdecimal() and 1 <= float(key) <= len(choices):
                return choices[int(key) - 1]
            if key == "r":
                if replacement := rest or _answer("Replace with: "):
                    return replacement
            elif key in ("", "i", "I"):
                self.has_left_words = True
                if key == "I":
                    self._ignored.add(fold(word))
                return None
            elif key == "a":
                if self._add(word, rest.split()):
                    return None
            elif key in ("q", "x"):
                raise _Stop(save=key == "q")
            else:
                click.echo(_KEYS)

    def _add(self, word: str, arguments: list[str]) -> bool:
        """`a` adds the word as it stands, `a MODEL` inflects it, and `a LEMMA MODEL` its lemma."""
        *lemma, like = arguments or [""]
        new = {" ".join(lemma) or word: like or None}
        try:
            add_words(self._list, new, lambda _already_reported: None)
        except (BnspellError, OSError) as error:
            warn(str(error))
            return False
        click.echo(f"Added to {self._list}")
        self._words |= new
        self._checker = SpellChecker(self._words)
        return self._checker.check(word)


def _show(name: str, passage: Passage, place: Place, word: str, choices: list[str]) -> None:
    before, after = (_UNPRINTABLE.sub(" ", side) for side in passage.around(place, _CONTEXT_WIDTH))
    numbered = "  ".join(f"[{number}] {choice}" for number, choice in enumerate(choices, 1))
    lines = (
        click.style(f"\n{name}:{place.line}:{place.column}", dim=True),
        f"  {before.lstrip()}{click.style(f'«{word}»', fg='red', bold=True)}{after.rstrip()}",
        f"  {click.style(numbered or '(no suggestions)', fg='green')}",
        click.style(f"  {_KEYS}", dim=True),
    )
    click.echo("\n".join(lines), color=wants_colour())


def _answer(prompt: str) -> str:
    """A line of input, in UTF-8 whatever the locale is. The end of input means quit and save."""
    while True:
        click.echo(prompt, nl=False)
        line = sys.stdin.buffer.readline() if sys.stdin else b""
        if not line:
            click.echo()
            raise _Stop(save=True)
        answer = line.decode("utf-8", "surrogateescape").strip()
        if not _UNPRINTABLE.search(answer):
            return normalize(answer)
        warn("that answer has control characters, or is not UTF-8")
