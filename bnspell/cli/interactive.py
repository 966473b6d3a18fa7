"""`bnspell check --interactive`: going through findings with a person, and saving the changes."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

import click

from bnspell.cli.options import echo, warn
from bnspell.cli.proofreader import find_in
from bnspell.cli.terminal import printable, wants_colour
from bnspell.documents import OPAQUE, Block, UnsafeEditError
from bnspell.documents.editing import Draft, open_draft
from bnspell.errors import BnspellError
from bnspell.lexicon.lexicon import LONGEST_WORD
from bnspell.lexicon.word_lists import WordList, add_words, personal_list, project_list
from bnspell.spelling.checker import SpellChecker
from bnspell.text.normalization import fold, normalize

_CONTEXT_WIDTH = 50
_KEYS = "[number] use  [r]eplace  [i]gnore  [I]gnore all  [a]dd  [q]uit and save  e[x]it unsaved"
# A wrong keyboard setting must not spoil the file.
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
                for block, start, end in self._findings(draft):
                    corrections += self._settle(name, draft, block, start, end)
            except _Stop as stop:
                self.is_over = self.has_left_words = True
                corrections *= stop.save
            if corrections:
                draft.save()
            echo(f"{name}: {f'{corrections} corrected' if corrections else 'unchanged'}")

    def _findings(self, draft: Draft) -> Iterator[tuple[Block, int, int]]:
        for block in draft.blocks():
            checker = self._checker
            for start, end in find_in(checker, [block.text])[0]:
                word = block.text[start:end]
                if len(word) > LONGEST_WORD or fold(word) in self._ignored:
                    self.has_left_words = True
                elif checker is self._checker or not self._checker.check(word):
                    yield block, start, end

    def _settle(self, name: str, draft: Draft, block: Block, start: int, end: int) -> bool:
        """Whether the word is corrected."""
        while replacement := self._ask(name, block, start, end):
            try:
                draft.correct(block, start, end, replacement)
            except UnsafeEditError as error:
                warn(f"that cannot be put here: {error}")
            else:
                self._chosen[fold(block.text[start:end])] = replacement
                return True
        return False

    def _ask(self, name: str, block: Block, start: int, end: int) -> str | None:
        """The word's replacement, if it is to have one."""
        word = block.text[start:end]
        earlier = self._chosen.get(fold(word))
        offered = [earlier, *self._checker.suggest(word, self._limit)]
        choices = [*dict.fromkeys(filter(None, offered))]
        _show(name, block, start, end, choices)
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
        echo(f"Added to {self._list}")
        self._words |= new
        self._checker = SpellChecker(self._words)
        return self._checker.check(word)


def _show(name: str, block: Block, start: int, end: int, choices: list[str]) -> None:
    place, word = block.place(start, end), printable(block.text[start:end])
    sides = block.around(start, end, _CONTEXT_WIDTH)
    before, after = (printable(side.replace("\t", " ").replace(OPAQUE, "…")) for side in sides)
    where = f"{name}:{place.line}:{place.column} {place.label}".rstrip()
    numbered = "  ".join(f"[{number}] {choice}" for number, choice in enumerate(choices, 1))
    lines = (
        click.style(f"\n{printable(where)}", dim=True),
        f"  {before.lstrip()}{click.style(f'«{word}»', fg='red', bold=True)}{after.rstrip()}",
        f"  {click.style(printable(numbered) or '(no suggestions)', fg='green')}",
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
