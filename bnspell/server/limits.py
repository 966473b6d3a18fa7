"""What one request may ask for. docs/http-api.md states these to clients."""

from bnspell.spelling import MOST_SUGGESTIONS

# Room for the longest text even when form encoding spends nine bytes on each letter.
BODY_BYTES = 1024 * 1024
TEXT_CHARACTERS = 100_000
# A document's pictures make it large, but cost no work. What does is bounded apart: its prose is
# about as much Bengali as a body holds.
FILE_BYTES = 20 * 1024 * 1024
FILE_CHARACTERS = 350_000
WORD_CHARACTERS = 100
# Without white space, in one sentence.
RUN_CHARACTERS = 1000
BATCH_ITEMS = 1000
# A table or a list has many short blocks.
BLOCKS = 5000
OWN_WORDS = 5000
# One verb has hundreds of forms.
BATCH_LEMMAS = 20
SUGGESTIONS_PER_WORD = MOST_SUGGESTIONS
# Suggesting costs a thousand times what checking does.
SUGGESTED_WORDS = 500
# A match repeats its sentence, so a response could be hundreds of times the size of its request.
LANGUAGETOOL_MATCHES = 2000
