"""How the text at a point in a document looks, by its own format, its styles and the defaults."""

import re
from abc import ABC, abstractmethod
from functools import lru_cache

from bnspell.documents.xml_tokens import Sort, Token
from bnspell.documents.zipped.archive import Archive

# What Latin text is set in, and so Bijoy text: "font", and what a new font must take over from it.
Look = dict[str, str]

# Bijoy's fonts end in MJ, and its makers' Unicode fonts in OMJ.
_LEGACY_FONT = re.compile(r"(?<!O)(?i:(?<!sutonnyo)mj)(?![a-z])")
_MOST_ANCESTORS = 30


@lru_cache(256)
def is_legacy_font(name: str) -> bool:
    return _LEGACY_FONT.search(name) is not None


class Styles(ABC):
    """Show it each token of a part, in order."""

    def __init__(self) -> None:
        # For each open element, its name and the look of text in it.
        self._names = ["", "", ""]
        self._looks: list[Look] = [{}, {}, {}]
        # By family and name. The defaults are the paragraph style with no name.
        self._styles: dict[tuple[str, str], Look] = {}
        self._parents: dict[tuple[str, str], str] = {}

    @property
    def look(self) -> Look:
        return self._looks[-1]

    def is_legacy(self) -> bool:
        return is_legacy_font(self.look.get("font", ""))

    def see(self, token: Token) -> None:
        if token.sort is Sort.START:
            self._looks.append(self._look_in(token))
            self._names.append(token.name)
        elif token.sort is Sort.END:
            self._looks.pop()
            self._names.pop()

    @abstractmethod
    def _look_in(self, token: Token) -> Look:
        """The look inside an element that starts now."""

    def _define(self, family: str, name: str, parent: str = "") -> Look:
        """An empty look, for the elements inside a style's definition to fill in."""
        self._parents[family, name] = parent
        look = self._styles[family, name] = {}
        return look

    def _style(self, family: str, name: str) -> Look:
        look: Look = {}
        for _ in range(_MOST_ANCESTORS):
            if not name:
                break
            look = self._styles.get((family, name), {}) | look
            name = self._parents.get((family, name), "")
        return self._styles.get((family, ""), {}) | look


class WordStyles(Styles):
    def __init__(self, archive: Archive) -> None:
        super().__init__()
        self._defining = ("", "")
        self._usual_style = ""
        # A theme names the font of its headings first, then that of its body.
        theme = archive.elements("word/theme/theme1.xml", "latin")
        self._theme = dict(
            zip(("major", "minor"), (e.get("typeface", "") for e in theme), strict=False)
        )
        if "word/styles.xml" in archive.names:
            for token in archive.tokens("word/styles.xml"):
                self.see(token)

    def _look_in(self, token: Token) -> Look:
        name, look, holders = token.name, self.look, self._names[-2:]
        if name == "p":
            return self._style("paragraph", self._usual_style)
        if name == "r":
            return dict(look)
        if name == "rPrDefault":
            return self._define("paragraph", "")
        if name == "style":
            attributes = token.attributes()
            self._defining = family, style = (
                attributes.get("type", ""),
                attributes.get("styleId", "?"),
            )
            if family == "paragraph" and attributes.get("default") in ("1", "true", "on"):
                self._usual_style = style
            return self._define(family, style)
        if name == "basedOn":
            self._parents[self._defining] = token.attributes().get("val", "")
        elif name == "pStyle" and holders == ["p", "pPr"]:
            look.clear()
            look |= self._style("paragraph", token.attributes().get("val", ""))
        elif holders[1] == "rPr" and holders[0] in ("r", "style", "rPrDefault"):
            look |= self._property(name, token)
        return look

    def _property(self, name: str, token: Token) -> Look:
        if name in ("b", "i", "sz"):
            return {name: token.attributes().get("val", "1")}
        if name == "rStyle":
            return self._style("character", token.attributes().get("val", ""))
        if name == "rFonts":
            fonts = token.attributes()
            for script in ("ascii", "hAnsi"):
                if theme := fonts.get(f"{script}Theme"):
                    return {"font": self._theme.get(theme[:5], "")}
                if script in fonts:
                    return {"font": fonts[script]}
        return {}


class OpenDocumentStyles(Styles):
    """For one part: each has automatic styles of its own."""

    def __init__(self, archive: Archive) -> None:
        super().__init__()
        self._families: dict[str, str] = {}
        if "styles.xml" in archive.names:
            for token in archive.tokens("styles.xml"):
                if token.name == "automatic-styles":
                    break
                self.see(token)
        del self._names[3:], self._looks[3:]

    def _look_in(self, token: Token) -> Look:
        name, look = token.name, self.look
        if name in ("p", "h"):
            return self._style("paragraph", token.attributes().get("style-name", ""))
        if name in ("span", "a"):
            return look | self._style("text", token.attributes().get("style-name", ""))
        if name in ("style", "default-style"):
            style = token.attributes()
            parent = style.get("parent-style-name", "")
            return self._define(style.get("family", ""), style.get("name", ""), parent)
        if name == "font-face":
            face = token.attributes()
            self._families[face.get("name", "")] = face.get("font-family", "")
        elif name == "text-properties" and self._names[-1] in ("style", "default-style"):
            given = token.attributes()
            if font := given.get("font-name") or given.get("font-family"):
                look["font"] = self._families.get(font) or font
            look |= {k: given[k] for k in ("font-size", "font-weight", "font-style") if k in given}
        return look
