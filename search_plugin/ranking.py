"""A schema and a parser that find every form of a word, and rank the form that was typed first."""

from collections.abc import Iterable, Sequence
from typing import Any

from whoosh import fields, qparser, query

from bnspell.lexicon.user_words import Words
from search_plugin.analysis import EXACT, BengaliAnalyzer, stem_filter_of

# Any form of a word scores 1, and the form as typed 1 more. Standing as in the query adds this.
_SIDE_BY_SIDE = 0.2


def bengali_field(
    words: Words = (),
    *,
    mode: str = "lemma",
    protected: Iterable[str] = (),
    stop_words: Iterable[str] | None = None,
    **text_options: Any,
) -> fields.TEXT:
    """A `TEXT` field that holds both terms and exact forms. `text_options` go to `TEXT`."""
    analyzer = BengaliAnalyzer(
        words, mode=mode, protected=protected, stop_words=stop_words, exact=True
    )
    return fields.TEXT(analyzer=analyzer, **{"multitoken_query": "and", **text_options})


def bengali_schema(words: Words = (), **field_options: Any) -> fields.Schema:
    """A unique `path`, and a Bengali `title` and `content`, all stored."""
    text = bengali_field(words, **{"stored": True, **field_options})
    return fields.Schema(path=fields.ID(stored=True, unique=True), title=text, content=text)


class BengaliQueryParser(qparser.QueryParser):
    """Whoosh's query language, with `word~`, over one field or several.

    In a `bengali_field`, exact forms and neighbouring words rank first. Prefixes, wildcards and
    fuzzy words are matched against the forms as written. Other fields behave as usual.
    """

    def __init__(
        self, fieldname: str | Sequence[str], schema: fields.Schema, **options: Any
    ) -> None:
        is_one = isinstance(fieldname, str)
        super().__init__(fieldname if is_one else None, schema, **options)
        if not is_one:
            self.add_plugin(qparser.MultifieldPlugin(fieldname))
        self.add_plugin(qparser.FuzzyTermPlugin())
        # A question mark ends a question far more often than it stands for a letter.
        self.remove_plugin_class(qparser.WildcardPlugin)
        self.add_plugin(_StarPlugin())

    def parse(self, text: str, normalize: bool = True, debug: bool = False) -> query.Query:
        parsed = super().parse(text, normalize=False, debug=debug)
        _reward_neighbours(parsed, {})
        parsed = parsed.accept(lambda part: self._refined(part, text))
        return parsed.normalize() if normalize else parsed

    def term_query(
        self, fieldname: str, text: str, termclass: type, boost: float = 1.0, **options: Any
    ) -> query.Query | None:
        if not self._has_exact_forms(fieldname):
            return super().term_query(fieldname, text, termclass, boost, **options)
        forms = self._forms(fieldname, text, **options)
        if not options.get("tokenize", True):
            return termclass(fieldname, EXACT + forms[0], boost=boost)
        terms = self.schema[fieldname].process_text(text, mode="query", **options)
        words = [
            _Word([termclass(fieldname, each, boost=boost) for each in (term, EXACT + form)])
            for term, form in zip(terms, forms, strict=True)
        ]
        return self.group.qclass(words) if words else None

    def _refined(self, part: query.Query, text: str) -> query.Query:
        if not isinstance(part, query.Phrase | query.FuzzyTerm):
            return part
        if not self._has_exact_forms(part.fieldname):
            return part
        if isinstance(part, query.FuzzyTerm):
            part.prefixlength += len(EXACT)
            return part
        if not part.words:
            return query.NullQuery
        if not part.char_ranges:
            return part
        typed = text[part.char_ranges[0][0] : part.char_ranges[-1][1]]
        forms = [EXACT + form for form in self._forms(part.fieldname, typed)]
        return query.Or([part, query.Phrase(part.fieldname, forms, part.slop, part.boost)])

    def _forms(self, fieldname: str, text: str, **options: Any) -> list[str]:
        field = self.schema[fieldname]
        return list(field.process_text(text, mode="query", no_morph=True, **options))

    def _has_exact_forms(self, fieldname: str) -> bool:
        stem_filter = fieldname in self.schema and stem_filter_of(self.schema[fieldname])
        if not stem_filter:
            return False
        stem_filter.require_fresh()
        return bool(stem_filter.options["exact"])


class _Word(query.Or):
    """One word of a query: its term, then what only adds to the score."""


def _reward_neighbours(part: query.Query, last_term: dict[str, str]) -> None:
    """Give each word the phrase that it makes with the one before. That matches nothing new."""
    if isinstance(part, _Word):
        term = part[0]
        if before := last_term.get(term.fieldname):
            pair = query.Phrase(term.fieldname, [before, term.text], boost=_SIDE_BY_SIDE)
            part.subqueries.append(pair)
        last_term[term.fieldname] = term.text
    else:
        for child in part.children():
            _reward_neighbours(child, last_term)


class _StarPlugin(qparser.WildcardPlugin):
    expr = r"(?P<text>[*])"
