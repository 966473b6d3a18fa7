"""The bodies that the JSON API takes. A batch has the options of its single form."""

from typing import Annotated, Literal

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    create_model,
    model_validator,
)

from bnspell.grammar.features import FEATURE_VALUES
from bnspell.server import limits
from bnspell.server.engine import StemMode

OffsetUnit = Literal["code-point", "utf-16"]

# Listing every fault of a large body takes seconds. This bound and `fail_fast` keep refusals quick.
_MOST_FIELDS = 100


def _short_enough(texts: list[str]) -> list[str]:
    if sum(map(len, texts)) > limits.TEXT_CHARACTERS:
        raise ValueError(f"together the texts may have {limits.TEXT_CHARACTERS} characters at most")
    return texts


_Word = Annotated[str, Field(min_length=1, max_length=limits.WORD_CHARACTERS)]
_Words = Annotated[list[_Word], Field(fail_fast=True)]
_Text = Annotated[str, Field(max_length=limits.TEXT_CHARACTERS)]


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
    texts: Annotated[list[_Text], Field(fail_fast=True), AfterValidator(_short_enough)] = Field(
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
