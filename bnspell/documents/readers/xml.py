"""XML of any kind, and Android's string resources. A block is the text of an element."""

import re
from collections.abc import Iterable, Iterator
from html import unescape

from bnspell.documents.blocks import Block
from bnspell.documents.building import WHITE_SPACE, BlockBuilder
from bnspell.documents.dialects import ENTITIES, QUOTES
from bnspell.documents.readers import html
from bnspell.documents.readers.messages import (
    BACKSLASHED,
    ESCAPE,
    as_messages,
    message_dialect,
    write_escape,
)
from bnspell.documents.source_map import OPAQUE
from bnspell.documents.xml_tokens import ATTRIBUTE, Sort, Token, character_of, tokens

_ANDROID_ESCAPES = BACKSLASHED | {"'": "\\'", '"': '\\"'}
_RESOURCE = r"\A\s*+[@?]"
# By whether the file is Android's, and whether the text has CDATA, where nothing is escaped.
_DIALECTS = {
    (False, False): message_dialect(ENTITIES),
    (False, True): message_dialect({}, "&>]"),
    (True, False): message_dialect(ENTITIES | _ANDROID_ESCAPES, "", _RESOURCE),
    (True, True): message_dialect(_ANDROID_ESCAPES, "&>]", _RESOURCE),
}
_IN_QUOTES = message_dialect(ENTITIES | QUOTES, "\\", _RESOURCE)

# Elements that stand in a line of text even at its start. HTML's others do only after some text,
# as `<q>` and `<a>` may as well be a question and its answer.
_INLINE = set("b i u em strong span font sub sup small big g hi annotation emphasis".split())
# Elements that hold code, or what is not to be translated.
_OPAQUE = {"xliff:g", "ph", "bpt", "ept", "code", "programlisting", "script", "style"}
_KEYS = {"name", "id", "key", "ref", "href", "src", "class", "type", "resname"}
_MAY_BE_BENGALI = re.compile("[\u0980-\u09ff]|&#|\\\\u")
_REFERENCE = re.compile(r"(&[^&;\s]++;)")
# Android drops a bare double quote.
_IN_ANDROID = re.compile(f'({ESCAPE}|")')


def read(chunks: Iterable[str]) -> Iterator[Block]:
    return as_messages(_Elements().read(tokens(chunks, allows_entities=True)), has_mnemonics=True)


class _Elements:
    def __init__(self) -> None:
        self._builder = BlockBuilder()
        self._is_android = False
        # For each open element: whether it stands in a line of text, and whether it has text.
        self._is_inline: list[bool] = []
        self._has_text = [False]
        self._depth_in_opaque = 0
        self._declares_entity = False

    def read(self, source: Iterable[Token]) -> Iterator[Block]:
        builder = self._builder
        for token in source:
            if self._depth_in_opaque:
                self._depth_in_opaque += (token.sort is Sort.START) - (token.sort is Sort.END)
                builder.extend(token.source)
            elif token.sort is Sort.START:
                self._start(token)
            elif token.sort is Sort.END:
                self._has_text.pop()
                if not self._is_inline.pop():
                    self._end_block()
                builder.skip(token.source)
            elif token.sort in (Sort.COMMENT, Sort.OTHER):
                self._other(token.source)
            else:
                self._content(token)
            yield from builder.drain()
        yield from builder.finish()

    def _end_block(self) -> None:
        self._builder.end_block()
        self._builder.dialect = _DIALECTS[self._is_android, False]

    def _start(self, token: Token) -> None:
        builder, (_, tag, name) = self._builder, token
        if not self._is_inline:
            self._is_android = name == "resources"
        elif token.full_name() in _OPAQUE:
            builder.stand_in(tag)
            self._depth_in_opaque = 1
            return
        is_link = name == "a" and "href" in token.attributes()
        is_inline = bool(self._is_inline) and (name in _INLINE or self._has_text[-1] or is_link)
        self._is_inline.append(is_inline)
        self._has_text.append(False)
        if not is_inline:
            self._end_block()
        if is_inline and name not in _INLINE and (name not in html.INLINE or name in html.IMAGES):
            # Nothing says how such an element shows, so it must not glue two words together.
            builder.stand_in("", "\n" if name == "br" else OPAQUE)
            self._tag(token)
            builder.extend("")
        else:
            self._tag(token)

    def _tag(self, token: Token) -> None:
        """Each attribute that has Bengali, and is no key, is a block."""
        builder, tag, done = self._builder, token.source, 0
        for attribute in ATTRIBUTE.finditer(tag, len(token.full_name()) + 1):
            start, end = attribute.span(attribute.lastindex or 0)
            is_key = attribute[1].rpartition(":")[2] in _KEYS
            if not is_key and _MAY_BE_BENGALI.search(tag, start, end):
                builder.skip(tag[done:start])
                self._quoted(tag[start:end])
                done = end
        builder.skip(tag[done:])

    def _other(self, source: str) -> None:
        if self._declares_entity and source[0] in "\"'":
            self._builder.skip(source[0])
            self._quoted(source[1:-1])
            self._builder.end_block(source[-1])
        else:
            self._builder.comment(source)
        self._declares_entity = source == "<!ENTITY" or (
            self._declares_entity and source not in (">", "SYSTEM", "PUBLIC")
        )

    def _quoted(self, source: str) -> None:
        with self._builder.aside(_IN_QUOTES):
            for index, part in enumerate(_REFERENCE.split(source)):
                if index % 2:
                    self._reference(part)
                else:
                    self._text(part, has_escapes=True)

    def _content(self, token: Token) -> None:
        self._has_text[-1] |= not token.source.isspace()
        if token.sort is Sort.CDATA:
            self._builder.dialect = _DIALECTS[self._is_android, True]
        if token.sort is Sort.REFERENCE:
            self._reference(token.source)
        else:
            self._text(token.source, has_escapes=self._is_android)

    def _reference(self, source: str) -> None:
        text = character_of(source) or unescape(source)
        if text.endswith(";") and text != ";":
            self._builder.stand_in(source)
        elif text in WHITE_SPACE:
            self._builder.space(source)
        else:
            self._builder.spell(source, text)

    def _text(self, source: str, *, has_escapes: bool) -> None:
        for index, part in enumerate(_IN_ANDROID.split(source) if has_escapes else [source]):
            if index % 2 == 0:
                self._builder.flow(part)
            elif part == '"':
                self._builder.skip(part)
            else:
                write_escape(self._builder, part)
