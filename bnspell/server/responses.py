"""What the JSON API answers. Version 1 may gain fields, but loses and changes none."""

from typing import Generic, Literal, TypeVar

from pydantic import BaseModel, Field

from bnspell.server.limits import SUGGESTED_WORDS
from bnspell.server.offsets import OffsetUnit
from bnspell.spelling import Category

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


class RuleFinding(Finding):
    """A suggestion replaces all of `word`, which may be several words, or a mark."""

    rule: str
    category: Category
    message: str = Field(description="What is wrong, and why.")
    safe: bool = Field(description="Whether the first suggestion can be applied unseen.")


class ProofreadResult(BaseModel):
    findings: list[RuleFinding] = Field(description="In order. No two overlap.")
    offset_unit: OffsetUnit


class FileFinding(RuleFinding):
    """`start` and `end` count code points in the file. In a zipped one, a block is a line."""

    line: int
    column: int
    label: str = Field(description="Where lines mean nothing to a reader, what does: `Sheet1!B2`.")


class FileFindings(BaseModel):
    findings: list[FileFinding]


class FileBlocks(BaseModel):
    blocks: list[str] = Field(
        description="Paragraphs, headings, cells and notes. U+FFFC stands for a picture or code."
    )
    has_bijoy: bool


class TextResult(BaseModel):
    text: str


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


class Rule(BaseModel):
    id: str
    category: Category
    title: Label
    default: bool = Field(description="False if it runs only when `select` names it.")
    languagetool_id: str = Field(description="Its id in the answers of `/v2/check`.")


class Rules(BaseModel):
    rules: list[Rule]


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
