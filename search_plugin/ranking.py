"""A schema and a parser that find every form of a word, and rank the form that was typed first."""

from collections.abc import Iterable, Sequence
from typing import Any

from whoosh import fields, qparser, query
from whoosh.searching import Searcher

from bnspell.lexicon import Words
from search_plugin.analysis import BengaliAnalyzer, stem_filter_of
from search_plugin.exact_forms import EXACT
from search_plugin.queries import BonusPhrase, BonusTerm, TypedTerm, Word
from search_plugin.rewriting import with_roman_in_bengali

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

    With a searcher as `roman`, a Latin word that finds nothing there is read as Bengali.
    """

    def __init__(
        self,
        fieldname: str | Sequence[str],
        schema: fields.Schema,
        *,
        roman: Searcher | None = None,
        **options: Any,
    ) -> None:
        is_one = isinstance(fieldname, str)
        super().__init__(fieldname if is_one else None, schema, **options)
        self._roman, self._fieldnames = (
            roman,
            [fieldname] if isinstance(fieldname, str) else fieldname,
        )
        if not is_one:
            self.add_plugin(qparser.MultifieldPlugin(fieldname))
        self.add_plugin(qparser.FuzzyTermPlugin())
        # A question mark ends a question far more often than it stands for a letter.
        self.remove_plugin_class(qparser.WildcardPlugin)
        self.add_plugin(_StarPlugin())

    def parse(self, text: str, normalize: bool = True, debug: bool = False) -> query.Query:
        if self._roman is not None:
            text = with_roman_in_bengali(text, self._roman.reader(), self._fieldnames)
        parsed = super().parse(text, normalize=False, debug=debug)
        self._finish_words(parsed, 0, {})
        parsed = parsed.accept(lambda part: self._refined(part, text))
        return parsed.normalize() if normalize else parsed

    def term_query(
        self, fieldname: str, text: str, termclass: type, boost: float = 1.0, **options: Any
    ) -> query.Query | None:
        if not self._has_exact_forms(fieldname):
            return super().term_query(fieldname, text, termclass, boost, **options)
        field = self.schema[fieldname]
        tokens = field.tokenize(text, mode="query", no_morph=True, chars=True, **options)
        forms = [(token.text, (token.startchar, token.endchar)) for token in tokens]
        if not options.get("tokenize", True):
            return termclass(fieldname, EXACT + forms[0][0], boost=boost)
        terms = field.process_text(text, mode="query", **options)
        words = []
        for term, (form, span) in zip(terms, forms, strict=True):
            is_plain = termclass is query.Term
            first = (TypedTerm if is_plain else termclass)(fieldname, term, boost=boost)
            first.typed, first.stemmed_by, (first.startchar, first.endchar) = form, field, span
            exact = (BonusTerm if is_plain else termclass)(fieldname, EXACT + form, boost=boost)
            words.append(Word([first, exact, *self._apart(fieldname, form, boost)]))
        return _Words([self.group.qclass(words)]) if words else None

    def _apart(self, fieldname: str, form: str, boost: float) -> list[query.Query]:
        """মা-বাবা has the term of মাবাবা, but should find মা বাবা too."""
        members = form.split("-")
        terms = list(self.schema[fieldname].process_text(" ".join(members), mode="query"))
        is_compound = len(terms) == len(members) > 1 and self._has_positions(fieldname)
        return [BonusPhrase(fieldname, terms, boost=boost)] if is_compound else []

    def _finish_words(self, part: query.Query, offset: int, last_term: dict[str, str]) -> None:
        """Give each word its place in the query, and the phrase that it makes with the one before.

        That phrase matches nothing new.
        """
        if not isinstance(part, Word):
            inner = offset + (part.startchar or 0) if isinstance(part, _Words) else offset
            for child in part.children():
                self._finish_words(child, inner, last_term)
            return
        term = part[0]
        term.startchar, term.endchar = term.startchar + offset, term.endchar + offset
        if (before := last_term.get(term.fieldname)) and self._has_positions(term.fieldname):
            pair = BonusPhrase(term.fieldname, [before, term.text], boost=_SIDE_BY_SIDE)
            part.subqueries.append(pair)
        last_term[term.fieldname] = term.text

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
        return self._phrase(part, text) if part.char_ranges else part

    def _phrase(self, phrase: query.Phrase, text: str) -> query.Query:
        """In a field without positions, the most that can be asked for is all of its words."""
        name, field = phrase.fieldname, self.schema[phrase.fieldname]
        start, end = phrase.char_ranges[0][0], phrase.char_ranges[-1][1]
        if not self._has_positions(name):
            return query.And([query.Term(name, term) for term in phrase.words], phrase.boost)
        forms = field.process_text(text[start:end], mode="query", no_morph=True)
        as_typed = BonusPhrase(name, [EXACT + form for form in forms], phrase.slop, phrase.boost)
        return query.Or([phrase, as_typed])

    def _has_positions(self, fieldname: str) -> bool:
        return bool(self.schema[fieldname].format.supports("positions"))

    def _has_exact_forms(self, fieldname: str) -> bool:
        stem_filter = fieldname in self.schema and stem_filter_of(self.schema[fieldname])
        if not stem_filter:
            return False
        stem_filter.require_fresh()
        return stem_filter.indexes_exact_forms


class _Words(query.Or):
    """The words of one run of text, as its only child. Whoosh gives it the run's offsets."""


class _StarPlugin(qparser.WildcardPlugin):
    expr = r"(?P<text>[*])"
