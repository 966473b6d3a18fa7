"""Whether a piece that looks like an ending is one. কে, এর, গুলি and ও are words as well."""

from collections.abc import Callable, Mapping

from bnspell.checking.lists import word_list
from bnspell.checking.prose import Sentence
from bnspell.checking.words import Word
from bnspell.grammar import is_detached_ending
from bnspell.lexicon import Reading
from bnspell.morphology import Analysis

# রহিম কে। may be a question that lacks its mark.
_SHORT_QUESTION = 3


def may_be_an_ending(word: Word) -> bool:
    return _is_only_an_ending(word) or any(word.form in word_list(name) for name in _TESTS)


def is_detached(sentence: Sentence, place: int) -> bool:
    """For a word that `may_be_an_ending`: whether it belongs to the word before it."""
    word = sentence.words[place]
    if _is_among_initials(sentence, place) or _is_another_word(sentence, place):
        return False
    tests = (test for name, test in _TESTS.items() if word.form in word_list(name))
    return _is_only_an_ending(word) or any(test(sentence, place) for test in tests)


def is_uninflected(reading: Reading) -> bool:
    return reading.cell.features.get("Case", "Nom") == "Nom" and not reading.clitic


def _is_only_an_ending(word: Word) -> bool:
    endings = word_list("never a word")
    if word.form in endings:
        return True
    return not word.is_right and is_detached_ending(word.form)


def _is_another_word(sentence: Sentence, place: int) -> bool:
    """The টিকে of টিকে থাকা, and the surname রাই."""
    word = sentence.words[place]
    if word.is_mostly("VERB"):
        return sentence.is_word(place + 1) and sentence.words[place + 1].is_mostly("VERB")
    is_name = any(reading.word_class == "surname" for reading in word.readings)
    return is_name and sentence.words[place - 1].is_mostly("PROPN")


def _is_among_initials(sentence: Sentence, place: int) -> bool:
    """এ কে এম, এইচ টি ইমাম, ভিটামিন ই, টি শার্ট."""
    if not sentence.words[place].fact(_is_initial):
        return False
    before = sentence.words[place - 1]
    if (
        before.fact(_is_initial)
        or len(before.form) == 1
        or before.form in word_list("before a letter")
    ):
        return True
    if sentence.form(place + 1) == ".":
        return place + 2 < len(sentence)
    if not sentence.is_word(place + 1):
        return False
    after = sentence.words[place + 1]
    if not after.lemmas.isdisjoint(word_list("after a letter")):
        return True
    is_name = not after.is_right or after.readings[0].word_class in ("given-name", "surname")
    is_letter = after.fact(_is_initial) and after.is_mostly("PROPN")
    follows_title = before.is_mostly("NOUN") and before.readings[0].word_class == "elite"
    return is_letter or (is_name and (before.is_mostly("PROPN") or follows_title))


def _is_initial(word: Word) -> bool:
    return any(reading.word_class == "initial" for reading in word.readings)


def _negates(sentence: Sentence, place: int) -> bool:
    """যায় নি. After anything but a finite verb, নি is "I take"."""
    host = sentence.words[place - 1]
    return any(reading.cell.features.get("VerbForm") == "Fin" for reading, _ in host.likely)


def _marks_tense(sentence: Sentence, place: int) -> bool:
    """কর ছিলাম, after a bare root. বসে ছিলাম is right."""
    host = sentence.words[place - 1]
    return host.is_mostly("VERB") and not host.readings[0].cell.ending


def _marks_plural(sentence: Sentence, place: int) -> bool:
    """Not পুলিশ গুলি করেছে, nor সমূহ বিপদ."""
    host = sentence.words[place - 1]
    if not host.is_mostly("NOUN") or not is_uninflected(host.readings[0]):
        return False
    if any(not word.lemmas.isdisjoint(word_list("goes with a bullet")) for word in sentence.words):
        return False
    following = sentence.words[place + 1].lemmas if sentence.is_word(place + 1) else frozenset()
    return following.isdisjoint(word_list("follows a plural ending that is a word"))


def _marks_object(sentence: Sentence, place: int) -> bool:
    """কে is "who" wherever it could be the subject or the predicate of its clause."""
    host = sentence.words[place - 1]
    if not host.is_mostly("NOUN", "PROPN", "PRON", "DET") or _may_ask_who(sentence, place):
        return False
    features = host.readings[0].features
    # আমাদের কে is আমাদেরকে, but তুমি কে and রহিমের কে are never one word.
    is_oblique_plural = features.get("Number") == "Plur" and features.get("Case") in ("Gen", "Acc")
    if not is_oblique_plural and (host.is_mostly("PRON") or not is_uninflected(host.readings[0])):
        return False
    verb = _next_finite(sentence, place)
    if verb is None or verb.features.get("Person") != "3" or verb.features.get("Mood") == "Imp":
        return True
    return features.get("Animacy") != "Inan" and _has_subject(sentence, place - 1)


def _may_ask_who(sentence: Sentence, place: int) -> bool:
    if sentence.form(place + 1) in word_list("follows who") or sentence.form(place - 1) == "কে":
        return True
    if any(token.text == "?" for token in sentence.tokens[place:]):
        return True
    if any(tag.lemma in word_list("leads to an indirect question") for tag in sentence.tags):
        return True
    return sentence.is_edge(place + 1) and (
        place < _SHORT_QUESTION or sentence.block.is_quoted(sentence.tokens[place].start)
    )


def _marks_genitive(sentence: Sentence, place: int) -> bool:
    """এর is "its" after a subject: সরকার এর প্রতিবাদ করেছে, সে এর আগে আসেনি."""
    if sentence.tokens[place - 1].kind == "number":
        return sentence.form(place - 1)[-1].isdecimal()
    host = sentence.words[place - 1]
    if not host.is_mostly("NOUN", "PROPN") or host.form != host.readings[0].lemma:
        return False
    if not sentence.is_word(place + 1) or sentence.form(place + 1) in word_list("follows its"):
        return False
    if host.form in word_list("nouns used as adverbs"):
        return False
    if sentence.words[place + 1].lemmas & word_list("is mostly of it"):
        return False
    is_thing = host.readings[0].features.get("Animacy") == "Inan"
    if (is_thing and host.form not in word_list("bodies that act")) or _has_subject(
        sentence, place - 1
    ):
        return True
    # What can act may be the subject, unless the clause has no verb that needs one.
    following = sentence.tags[place + 1]
    if following.features.get("Animacy") == "Hum" or following.lemma in word_list(
        "belongs to a place"
    ):
        return True
    return not any(tag.lemma in word_list("acts on something") for tag in sentence.tags[place:])


def _means_also(sentence: Sentence, place: int) -> bool:
    """ও joins two like words, or is "he". After a word that has no like, it is the clitic."""
    if not sentence.is_word(place + 1):
        return False
    host, following = sentence.words[place - 1], sentence.words[place + 1]
    if host.form in word_list("takes also and is never joined"):
        return sentence.form(place + 1) not in word_list("takes also and is never joined")
    return host.form in word_list("subject pronouns") and following.is_mostly("VERB", "PART")


def _next_finite(sentence: Sentence, place: int) -> Analysis | None:
    for later in range(place + 1, len(sentence)):
        if sentence.is_edge(later):
            break
        if sentence.tags[later].features.get("VerbForm") == "Fin":
            return sentence.tags[later]
    return None


def _has_subject(sentence: Sentence, host: int) -> bool:
    """Whether someone is in the nominative earlier in the clause, the host's own name aside."""
    for place in range(host - 1, -1, -1):
        if sentence.is_edge(place):
            break
        tag = sentence.tags[place]
        is_someone = tag.pos == "PROPN" or tag.features.get("Animacy") == "Hum"
        if tag.features.get("Case") == "Nom" and (
            tag.pos == "PRON" or (is_someone and place < host - 1)
        ):
            return True
    return False


# For each list of endings that are words too, the test of whether one is an ending here.
_TESTS: Mapping[str, Callable[[Sentence, int], bool]] = {
    "negative endings": _negates,
    "tense endings": _marks_tense,
    "plural endings that are words": _marks_plural,
    "objective endings": _marks_object,
    "genitive endings": _marks_genitive,
    "also": _means_also,
}
