"""A quick test that rules out Bijoy in most text."""

import re

# Nearly every Bijoy sentence has one of these, and few English sentences do: a glyph beyond ASCII,
# া or ি where English has no v or w, or a capital after a letter.
SIGN_OF_BIJOY = re.compile(
    "[\x82-\x8c\x98-\x9f\xa1-\xff†‡ˆ‰Šš›‹Œœ˜™„‚ƒŸ]|v(?![aeiouy])|[A-Z_`bcghjkmpq]v"
    "|w[A-Z_`bcfgjmpq]|[a-z`][A-Z]|G[A-Zbeijm]|[gbcej][yz][bcjkL]|nq"
)
