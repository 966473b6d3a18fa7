"""The lemma and features of the word under the pointer, as its sentence decides them."""

from lsprotocol import types

from bnspell.checking import Language
from bnspell.lsp.document import OpenDocument
from bnspell.lsp.wording import phrase
from bnspell.morphology import Analysis
from bnspell.text import has_bengali


def hover_at(document: OpenDocument, offset: int, *, is_markdown: bool) -> types.Hover | None:
    tagger = document.setup.tagger
    # An aside, such as an image's description, comes after the block that it lies in.
    for part in reversed(document.parts_at(offset)):
        for sentence in tagger.sentences(part.text):
            for place, token in enumerate(sentence):
                start, end = part.source_span(token.start, token.end)
                if start <= offset < end and token.kind == "word" and has_bengali(token.text):
                    analysis = tagger.tag(sentence)[place].analysis
                    content = _described(analysis, document.setup.options.language, is_markdown)
                    return types.Hover(content, document.text.range(start, end))
    return None


def _described(analysis: Analysis, language: Language, is_markdown: bool) -> types.MarkupContent:
    notes = (
        analysis.pos,
        phrase("root", language, analysis.root) if analysis.root != analysis.lemma else "",
        analysis.register,
        phrase("guess", language) if analysis.guessed else "",
    )
    lemma = f"**{analysis.lemma}**" if is_markdown else analysis.lemma
    lines = (
        f"{lemma} ({', '.join(filter(None, notes))})",
        " + ".join(analysis.morphemes) if len(analysis.morphemes) > 1 else "",
        ", ".join(f"{name}={value}" for name, value in analysis.features.items()),
    )
    if is_markdown:
        return types.MarkupContent(types.MarkupKind.Markdown, "\n\n".join(filter(None, lines)))
    return types.MarkupContent(types.MarkupKind.PlainText, "\n".join(filter(None, lines)))
