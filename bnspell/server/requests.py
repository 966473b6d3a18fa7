"""The bodies that the JSON API takes. A batch has the options of its single form."""

from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    NonNegativeInt,
    create_model,
    field_validator,
    model_validator,
)

from bnspell.checking import Language, Options
from bnspell.documents import TYPES
from bnspell.files import UNICODE_FONT
from bnspell.grammar import FEATURE_VALUES
from bnspell.server import limits
from bnspell.server.engine import StemMode
from bnspell.server.offsets import OffsetUnit
from bnspell.server.proofreading import Source

# Listing every fault of a large body takes seconds. This bound and `fail_fast` keep refusals quick.
_MOST_FIELDS = 100


def _short_enough(texts: list[str]) -> list[str]:
    if sum(map(len, texts)) > limits.TEXT_CHARACTERS:
        raise ValueError(f"together the texts may have {limits.TEXT_CHARACTERS} characters at most")
    return texts


def _known_rule(name: str) -> str:
    try:
        Options.of([name])
    except ValueError:
        raise ValueError("this is no rule or category; /api/v1/rules lists them") from None
    return name


def _known_type(name: str) -> str:
    if name not in TYPES:
        raise ValueError(f"must be one of {', '.join(TYPES)}")
    return name


_Word = Annotated[str, Field(min_length=1, max_length=limits.WORD_CHARACTERS)]
_Words = Annotated[list[_Word], Field(fail_fast=True)]
_Text = Annotated[str, Field(max_length=limits.TEXT_CHARACTERS)]
_RuleNames = Annotated[
    list[Annotated[_Word, AfterValidator(_known_rule)]],
    Field(max_length=_MOST_FIELDS, fail_fast=True),
]
_Texts = Annotated[list[_Text], Field(fail_fast=True), AfterValidator(_short_enough)]


class _Body(BaseModel):
    # A misspelled option must not be silently ignored.
    model_config = ConfigDict(extra="forbid", strict=True)

    @model_validator(mode="before")
    @classmethod
    def _has_few_fields(cls, body: object) -> object:
        if isinstance(body, dict) and len(body) > _MOST_FIELDS:
            raise ValueError("there are too many fields")
        return body


class OneWord(_Body):
    word: _Word = Field(examples=["বইগুলোতে"])


class ManyWords(_Body):
    words: _Words = Field(max_length=limits.BATCH_ITEMS, examples=[["বইগুলোতে", "গেল"]])


class OneLemma(_Body):
    lemma: _Word = Field(examples=["করা"])


class _OneText(_Body):
    text: _Text = Field(examples=["আমি বাড়ী যাব।"])


class _ManyTexts(_Body):
    texts: _Texts = Field(
        max_length=limits.BATCH_ITEMS,
        description=f"At most {limits.TEXT_CHARACTERS} characters in all.",
        examples=[["আমি বাড়ী যাব।", "সে আসবে।"]],
    )


class OffsetOptions(_Body):
    offset_unit: OffsetUnit = Field(
        default="code-point",
        description="What `start` and `end` count: code points as in Python, or UTF-16 units as "
        "in JavaScript and Java. They differ after an emoji.",
    )


class SuggestOptions(_Body):
    limit: int = Field(
        default=5,
        ge=0,
        le=limits.SUGGESTIONS_PER_WORD,
        description="Suggestions for each word.",
        # In JSON 5.0 is an integer too.
        strict=False,
    )


class CheckOptions(OffsetOptions, SuggestOptions):
    pass


class OwnWords(_Body):
    words: dict[_Word, _Word | None] = Field(
        default_factory=dict,
        description="More words to accept in this request: a list, or an object that gives each "
        "the known word that it inflects like (or `null`).",
        examples=[{"ঝিলমিলপুর": "ঢাকা"}],
    )

    @field_validator("words", mode="before", json_schema_input_type=_Words | dict[str, str | None])
    @classmethod
    def _as_mapping(cls, words: object) -> object:
        if isinstance(words, list | dict) and len(words) > limits.OWN_WORDS:
            raise ValueError(f"there may be {limits.OWN_WORDS} words at most")
        is_list = isinstance(words, list) and all(isinstance(word, str) for word in words)
        return dict.fromkeys(words) if isinstance(words, list) and is_list else words


class RuleOptions(OwnWords):
    select: _RuleNames | None = Field(
        default=None, description="Only these rules or categories.", examples=[None]
    )
    ignore: _RuleNames = Field(
        default=[], description="Not these rules or categories.", examples=[["unknown"]]
    )

    def options(self) -> Options:
        return Options.of(self.select, self.ignore)


class FindingOptions(RuleOptions, SuggestOptions):
    language: Language = Field(default="en", description="That of the messages.")

    def options(self) -> Options:
        return Options.of(self.select, self.ignore, self.language, self.limit)


class ConvertOptions(OwnWords):
    source: Source = Field(
        alias="from",
        description="`bijoy` takes the whole text as Bijoy, and `mixed` finds the Bijoy in it. "
        "`roman` is Bengali in Latin letters. `sadhu` is put into Cholit.",
        examples=["sadhu"],
    )


class AnalyzeOptions(_Body):
    guess: bool = Field(default=False, description="Guess at an unknown word.")


class StemOptions(_Body):
    mode: StemMode = Field(
        default="lemma",
        description="`root` undoes derivation too; `light` only takes endings off.",
    )


_Features = create_model(  # type: ignore[call-overload]
    "Features",
    __base__=_Body,
    __doc__="The features that a form must have. `null` means that it must lack the feature.",
    **{name: (Literal[values] | None, None) for name, values in FEATURE_VALUES.items()},
)


class GenerateOptions(_Body):
    pos: _Word | None = Field(
        default=None, description="Picks among words with one lemma.", examples=["VERB"]
    )
    features: _Features = Field(  # type: ignore[valid-type]
        default_factory=_Features, examples=[{"Tense": "Fut", "Person": "1", "Clitic": None}]
    )

    def wanted(self) -> dict[str, str | None]:
        wanted: dict[str, str | None] = self.model_dump(exclude_unset=True).get("features", {})
        return wanted


class CheckRequest(CheckOptions, _OneText):
    pass


class CheckBatch(CheckOptions, _ManyTexts):
    pass


class ProofreadRequest(FindingOptions, OffsetOptions, _OneText):
    pass


class ProofreadBatch(FindingOptions, OffsetOptions, _ManyTexts):
    pass


class ProofreadBlocks(FindingOptions, OffsetOptions):
    blocks: _Texts = Field(
        max_length=limits.BLOCKS,
        description="The paragraphs, headings or cells of one document, with at most "
        f"{limits.TEXT_CHARACTERS} characters in all.",
        examples=[["আমি বাড়ী যাব।", "সে আসবে।"]],
    )
    only: list[NonNegativeInt] | None = Field(
        default=None,
        max_length=limits.BLOCKS,
        fail_fast=True,
        description="The blocks to check, counted from 0. The rest are only context.",
        examples=[[0]],
    )

    @model_validator(mode="after")
    def _names_its_blocks(self) -> Self:
        if self.only and max(self.only) >= len(self.blocks):
            raise ValueError("'only' names a block that is not there")
        if self.only and len(set(self.only)) < len(self.only):
            raise ValueError("'only' names a block twice")
        return self


class CorrectRequest(RuleOptions, _OneText):
    pass


class CorrectBatch(RuleOptions, _ManyTexts):
    pass


class ConvertRequest(ConvertOptions, _OneText):
    pass


class ConvertBatch(ConvertOptions, _ManyTexts):
    pass


class SuggestRequest(SuggestOptions, OneWord):
    pass


class SuggestBatch(SuggestOptions):
    words: _Words = Field(max_length=limits.SUGGESTED_WORDS, examples=[["বাড়ী", "কিন্তূ"]])


class AnalyzeRequest(AnalyzeOptions, OneWord):
    pass


class AnalyzeBatch(AnalyzeOptions, ManyWords):
    pass


class StemRequest(StemOptions, OneWord):
    pass


class StemBatch(StemOptions, ManyWords):
    pass


class TagRequest(OffsetOptions, _OneText):
    pass


class TagBatch(OffsetOptions, _ManyTexts):
    pass


class GenerateRequest(GenerateOptions, OneLemma):
    pass


class GenerateBatch(GenerateOptions):
    lemmas: _Words = Field(max_length=limits.BATCH_LEMMAS, examples=[["করা", "যাওয়া"]])


class FileOptions(_Body):
    # The type of a file whose name does not show it.
    type: Annotated[str, AfterValidator(_known_type)] | None = None


class FileProofread(FindingOptions, FileOptions):
    pass


class FileCorrect(RuleOptions, FileOptions):
    pass


class FileConvert(OwnWords, FileOptions):
    source: Source = Field(alias="from")
    font: str = Field(default=UNICODE_FONT, pattern=r"^[\w .-]{1,100}$")


class FileWrite(FileOptions):
    # The keys of a JSON object are strings.
    blocks: dict[Annotated[NonNegativeInt, Field(strict=False)], _Text]

    @field_validator("blocks")
    @classmethod
    def _fits_a_file(cls, blocks: dict[int, str]) -> dict[int, str]:
        if sum(map(len, blocks.values())) > limits.FILE_CHARACTERS:
            raise ValueError(f"together they may have {limits.FILE_CHARACTERS} characters at most")
        return blocks
