"""What an edit of Word's or Excel's text needs besides: its spaces kept, and a run for its font."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from html import escape
from itertools import groupby

from bnspell.documents.edits import Edit
from bnspell.documents.xml_tokens import Sort, Token
from bnspell.documents.zipped.styles import Look, Styles

# The first of a run's properties, in the order that Word insists on.
_ORDER = (
    "rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof "
    "snapToGrid vanish webHidden color spacing w kern position sz szCs"
).split()


@dataclass
class _Run:
    tag: Token
    # Where its properties are, or would be, and the tokens of each of them.
    start: int
    end: int
    properties: list[list[Token]] = field(default_factory=list)
    font: str | None = None
    has_text: bool = False

    def properties_with(self, font: str | None, look: Look) -> str:
        """Bengali is a "complex script", whose size, bold and italics are set apart."""
        w = self.tag.full_name().removesuffix("r")
        sources = {each[0].name: "".join(t.source for t in each) for each in self.properties}
        if font:
            names = "".join(f' {w}{each}="{escape(font)}"' for each in ("ascii", "hAnsi", "cs"))
            sources["rFonts"] = f"<{w}rFonts{names}/>"
            for name in look.keys() - {"font"}:
                sources[f"{name}Cs"] = f'<{w}{name}Cs {w}val="{escape(look[name])}"/>'
        order = sorted(sources, key=lambda n: _ORDER.index(n) if n in _ORDER else len(_ORDER))
        return f"<{w}rPr>{''.join(map(sources.__getitem__, order))}</{w}rPr>"


def with_runs_mended(
    source: Iterable[Token], edits: list[Edit], styles: Styles | None
) -> list[Edit]:
    """Edits of whole text elements for the given ones. Without `styles`, fonts are left alone."""
    waiting = deque(edit if styles else edit._replace(font=None) for edit in edits)
    mended: list[Edit] = []
    runs = [_Run(Token(Sort.START, ""), 0, 0)]
    element: list[Token] = []
    depth = end = 0
    for token in source:
        end += len(token.source)
        if styles:
            styles.see(token)
        if element or (token.sort is Sort.START and token.name in ("t", "rPr")):
            element.append(token)
            depth += (token.sort is Sort.START) - (token.sort is Sort.END)
        elif token.name == "r" and token.sort is Sort.START:
            runs.append(_Run(token, end, end))
        elif token.name == "r":
            runs.pop()
        if not element or depth:
            continue
        run, start = runs[-1], end - sum(len(each.source) for each in element)
        if token.name == "t":
            inside = []
            while waiting and waiting[0].start < end:
                inside.append(waiting.popleft())
            if inside or run.font:
                mended += _rewritten(run, element, start, inside, styles.look if styles else {})
            run.has_text = True
        elif run.start == run.end and not run.has_text and not run.properties:
            run.start, run.end, run.properties = start, end, _children(element[1:-1])
        element = []
    return mended


def _children(source: list[Token]) -> list[list[Token]]:
    children: list[list[Token]] = []
    depth = 0
    for token in source:
        if token.sort is Sort.START and not depth:
            children.append([])
        if depth or token.sort is Sort.START:
            children[-1].append(token)
        depth += (token.sort is Sort.START) - (token.sort is Sort.END)
    return children


def _rewritten(
    run: _Run, element: list[Token], start: int, edits: list[Edit], look: Look
) -> list[Edit]:
    """A text element with its edits made. The run is split wherever the font changes."""
    source = "".join(token.source for token in element)
    opening, closing = element[0].source, element[-1].source
    if not closing:
        return []
    stretches: list[tuple[str | None, str]] = []
    done = len(opening)
    for edit in edits:
        stretches += (None, source[done : edit.start - start]), (edit.font, edit.text)
        done = edit.end - start
    stretches.append((None, source[done : -len(closing)]))
    stretches = [each for each in stretches if each[1]] or [(edits[0].font if edits else None, "")]
    mended, parts = [], []
    for font, group in groupby(stretches, lambda each: each[0]):
        if font != run.font and run.has_text:
            parts.append(
                f"</{run.tag.full_name()}>{run.tag.source}{run.properties_with(font, look)}"
            )
        elif font != run.font:
            mended.append(Edit(run.start, run.end, run.properties_with(font, look)))
        run.font, run.has_text = font, True
        text = "".join(each[1] for each in group)
        loses_space = text != text.strip() and "xml:space" not in opening
        parts += f'{opening[:-1]} xml:space="preserve">' if loses_space else opening, text, closing
    return [*mended, Edit(start, start + len(source), "".join(parts))]
