"""The one tokenizer, and sentences made of its tokens.

Start with `tokenizer`, which refines the word breaks of `breaks`.
"""

from bnspell.tokens.addresses import addresses_in
from bnspell.tokens.breaks import word_breaks
from bnspell.tokens.sentences import FINAL_MARKS, split_sentences
from bnspell.tokens.token import OPAQUE, Kind, Token
from bnspell.tokens.tokenizer import split, tokenize

__all__ = [
    "FINAL_MARKS",
    "OPAQUE",
    "Kind",
    "Token",
    "addresses_in",
    "split",
    "split_sentences",
    "tokenize",
    "word_breaks",
]
