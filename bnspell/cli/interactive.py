"""`bnspell check --interactive`: going through findings with a person, and saving the changes."""

import re
import sys
from collections.abc import Mapping
from pathlib import Path

import click

from bnspell.cli.choices import Setup
from bnspell.cli.options import echo, warn
from bnspell.cli.reports import COLOURS, explanation, shortened, shown
from bnspell.cli.terminal import printable, wants_colour
from bnspell.documents import OPAQUE, Block, UnsafeEditError
from bnspell.documents.editing import Draft, open_draft
from bnspell.errors import BnspellError
from bnspell.files import BIJOY_RULE, UNICODE_FONT, check_draft, has_fonts
from bnspell.lexicon import LONGEST_WORD
from bnspell.lexicon.word_lists import WordList, add_words, personal_list, project_list
from bnspell.spelling import Finding, SpellChecker
from bnspell.text import fold, normalize

_CONTEXT_WIDTH = 50
_KEYS = "[number] use  [r]eplace  [i]gnore  [I]gnore all  [a]dd  [q]uit and save  e[x]it unsaved"
# A wrong keyboard setting must not spoil the file.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


class _Stop(Exception):
    def __init__(self, *, save: bool) -> None:
        self.save = save


class Session:
    """Remembers, from file to file, what the person has ignored, added and chosen."""

    def __init__(self, setups: Mapping[str, Setup], file_type: str | None) -> None:
        self._setups, self._type = setups, file_type
        self._list: Path = project_list() or personal_list()
        self._added: WordList = {}
        self._checker = SpellChecker()
        self._ignored: set[tuple[str, str]] = set()
        self._chosen: dict[tuple[str, str], str] = {}
        self.is_over = False
        self.has_left_findings = False

    def correct(self, name: str) -> None:
        setup = self._setups[name]
        with open_draft(name, self._type, windows_1252=True, require_bengali=False) as draft:
            corrections, will_save = 0, True
            try:
                for block, finding in check_draft(name, draft, setup.pipeline, setup.options):
                    if self._is_added(finding):
                        continue
                    if self._is_worth_asking(finding) and self._settle(name, draft, block, finding):
                        corrections += 1
                    elif setup.settings.is_failure(finding) and not self._is_added(finding):
                        self.has_left_findings = True
            except _Stop as stop:
                self.is_over = self.has_left_findings = True
                will_save = stop.save
            if corrections and will_save:
                draft.save()
                echo(f"{name}: {corrections} corrected")
            else:
                echo(f"{name}: unchanged")

    def _is_added(self, finding: Finding) -> bool:
        return bool(self._added) and _is_of_a_word(finding) and self._checker.check(finding.word)

    def _is_worth_asking(self, finding: Finding) -> bool:
        is_endless = _is_of_a_word(finding) and len(finding.word) > LONGEST_WORD
        return not is_endless and _kind_of(finding) not in self._ignored

    def _settle(self, name: str, draft: Draft, block: Block, finding: Finding) -> bool:
        """Whether the text is corrected."""
        is_bijoy = finding.rule == BIJOY_RULE
        font = UNICODE_FONT if is_bijoy and has_fonts(block) else None
        while (replacement := self._ask(name, block, finding)) is not None:
            try:
                draft.correct(block, finding.start, finding.end, replacement, font)
            except UnsafeEditError as error:
                warn(f"that cannot be put here: {error}")
            else:
                # What is right in one sentence need not be in the next, unless it is a spelling.
                if _is_of_a_word(finding):
                    self._chosen[_kind_of(finding)] = replacement
                return True
        return False

    def _ask(self, name: str, block: Block, finding: Finding) -> str | None:
        """The replacement, if there is to be one."""
        kind = _kind_of(finding)
        earlier = [self._chosen[kind]] if kind in self._chosen else []
        choices = [*dict.fromkeys((*earlier, *finding.suggestions))]
        _show(name, block, finding, choices)
        while True:
            key, _, rest = _answer("> ").partition(" ")
            rest = rest.strip()
            if key.isdecimal() and 1 <= float(key) <= len(choices):
                return choices[int(key) - 1]
            if key == "r":
                if replacement := rest or _answer("Replace with: "):
                    return replacement
            elif key in ("", "i", "I"):
                if key == "I":
                    self._ignored.add(kind)
                return None
            elif key == "a":
                if self._add(finding, rest.split()):
                    return None
            elif key in ("q", "x"):
                raise _Stop(save=key == "q")
            else:
                click.echo(_KEYS)

    def _add(self, finding: Finding, arguments: list[str]) -> bool:
        """`a` adds the word as it stands, `a MODEL` inflects it, and `a LEMMA MODEL` its lemma."""
        if not _is_of_a_word(finding):
            warn("only a word that the lexicon lacks can be added")
            return False
        *lemma, like = arguments or [""]
        new = {" ".join(lemma) or finding.word: like or None}
        try:
            add_words(self._list, new, lambda _already_reported: None)
        except (BnspellError, OSError) as error:
            warn(str(error))
            return False
        echo(f"Added to {self._list}")
        self._added |= new
        self._checker = SpellChecker(self._added)
        return self._is_added(finding)


def _is_of_a_word(finding: Finding) -> bool:
    return finding.category in ("spelling", "unknown")


def _kind_of(finding: Finding) -> tuple[str, str]:
    """What findings share that one answer holds for. All Bijoy text is of one kind."""
    if _is_of_a_word(finding):
        return "", fold(finding.word)
    return finding.rule, "" if finding.rule == BIJOY_RULE else fold(finding.word)


def _show(name: str, block: Block, finding: Finding, choices: list[str]) -> None:
    place, word = block.place(finding.start, finding.end), printable(shortened(finding.word))
    sides = block.around(finding.start, finding.end, _CONTEXT_WIDTH)
    before, after = (printable(side.replace("\t", " ").replace(OPAQUE, "…")) for side in sides)
    where = f"{name}:{place.line}:{place.column} {place.label}".rstrip()
    marked = click.style(f"«{word}»", fg=COLOURS.get(finding.category), bold=True)
    numbered = "  ".join(f"[{number}] {shown(each)}" for number, each in enumerate(choices, 1))
    lines = (
        click.style(f"\n{printable(where)}", dim=True),
        f"  {before.lstrip()}{marked}{after.rstrip()}",
        *([] if finding.category == "spelling" else [f"  {printable(explanation(finding))}"]),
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
