"""What the JSON API answers. Version 1 may gain fields, but loses and changes none."""

from typing import Generic, Literal, TypeVar

from pydantic import BaseModel, Field

from bnspell.server.limits import SUGGESTED_WORDS
from bnspell.server.requests import OffsetUnit

Result = TypeVar("Result")


class Batch(BaseModel, Generic[Result]):
    results: list[Result] = Field(description="One for each item of the request, in order.")


class Error(BaseModel):
    detail: str = Field(description="One line that names the cause.")


class Health(BaseModel):
    status: Literal["ok"]
    version: str


class Finding(BaseModel):
    start: int
    end: int = Field(description="Just past the word.")
    word: str
    suggestions: list[str]


class CheckResult(BaseModel):
    findings: list[Finding]
    offset_unit: OffsetUnit
    suggestions_complete: bool = Field(
        description=f"Only a request's first {SUGGESTED_WORDS} distinct misspellings get "
        "suggestions. False if a finding here went without for that reason."
    )


class SuggestResult(BaseModel):
    word: str
    correct: bool
    suggestions: list[str] = Field(description="Best first. A correct word leads its own list.")


class Form(BaseModel):
    word: str
    pos: str = Field(description="A part of speech of Universal Dependencies.")
    features: dict[str, str]
    morphemes: list[str] = Field(description="The stem and its endings.")


class Analysis(Form):
    lemma: str
    root: str
    guessed: bool
    # BaseModel inherits a method of this name.
    word_register: str = Field(alias="register", description="Empty for the standard language.")
    standard: str = Field(description="The lemma in its standard spelling.")


class AnalyzeResult(BaseModel):
    word: str
    analyses: list[Analysis] = Field(description="Likeliest first. Empty for an unknown word.")
    segments: list[str] = Field(description="The likeliest reading's roots, affixes and endings.")


class LemmatizeResult(BaseModel):
    word: str
    lemma: str
    lemmas: list[str] = Field(description="Every candidate, likeliest first.")
    root: str


class StemResult(BaseModel):
    word: str
    stem: str


class Token(BaseModel):
    text: str
    start: int
    end: int
    pos: str
    lemma: str
    features: dict[str, str]


class TagResult(BaseModel):
    sentences: list[list[Token]]
    offset_unit: OffsetUnit


class GenerateResult(BaseModel):
    lemma: str
    forms: list[Form] = Field(description="The usual ones first. Empty for an unknown lemma.")


class Label(BaseModel):
    english: str
    bengali: str


class Row(BaseModel):
    label: Label
    cells: list[list[str]] = Field(description="For each column its forms, the usual one first.")


class Table(BaseModel):
    pos: str
    title: Label
    columns: list[Label]
    rows: list[Row]


class TablesResult(BaseModel):
    lemma: str
    tables: list[Table] = Field(description="Empty for an unknown lemma.")
