"""A space inside a word: an ending set apart (কথা গুলো), or a compound in two (ধন্য বাদ)."""

from collections.abc import Iterator

from bnspell.checking.inflecting import reinflected
from bnspell.checking.lists import word_list
from bnspell.checking.prose import Block, Sentence
from bnspell.checking.report import Report
from bnspell.checking.words import Word
from bnspell.grammar.features import CLITICS
from bnspell.grammar.paradigms import DETACHED_ENDINGS
from bnspell.lexicon.stem_index import Reading, match_ending

# In centibels. A compound is one word if it is this much commoner than chance would pair its parts.
_BEYOND_CHANCE = 200
# A rarer compound may as well be written apart.
_COMMON_COMPOUND = -560
_NOMINAL = ("NOUN", "PROPN", "ADJ", "NUM", "DET", "PRON")


def check(block: Block) -> Iterator[Report]:
    for sentence in block.sentences:
        for place in range(1, len(sentence)):
            first, second = sentence.tokens[place - 1], sentence.tokens[place]
            if second.kind != "word" or first.kind not in ("word", "number"):
                continue
            if second.start - first.end != 1 or block.text[first.end] != " ":
                continue
            if report := _judged(sentence, place):
                yield report


def _judged(sentence: Sentence, place: int) -> Report | None:
    host, piece = sentence.words[place - 1], sentence.words[place]
    if piece.fact(_may_be_an_ending):
        joined, rule = _with_ending(sentence, place), "detached-ending"
    elif host.lexicon.lists(host.form + piece.form) or piece.fact(_may_be_a_suffix):
        joined, rule = _compound(sentence, place), "split-word"
    else:
        return None
    if joined is None or not _is_whole(sentence, place):
        return None
    # An ending that is no word can be nothing else.
    is_safe = (
        rule == "detached-ending" and piece.form in word_list("never a word") and host.is_right
    )
    start, end = sentence.tokens[place - 1].start, sentence.tokens[place].end
    return Report(rule, start, end, [joined], safe=is_safe)


def _is_whole(sentence: Sentence, place: int) -> bool:
    """Not the first part of রা-সমূহ or টি.ভি., nor an initial."""
    return (
        sentence.stands_alone(place)
        and sentence.form(place + 1) != "."
        or place + 2 == len(sentence)
    )


def _with_ending(sentence: Sentence, place: int) -> str | None:
    host, piece = sentence.words[place - 1], sentence.words[place]
    if piece.form in word_list("never a word") or not piece.is_right:
        is_detached = not _is_among_initials(sentence, place)
    else:
        is_detached = _is_ending_here(sentence, place)
    if not is_detached:
        return None
    whole = Word(host.form + piece.form, host.lexicon)
    if whole.is_right and _is_built_on(whole, host):
        return sentence.tokens[place - 1].text + sentence.tokens[place].text
    return _with_own_allomorph(host, piece) or _with_hyphen(sentence, place)


def _is_built_on(whole: Word, host: Word) -> bool:
    return any(r.cell.ending or r.clitic for r in whole.readings) or host.lexicon.lists(whole.form)


def _with_own_allomorph(host: Word, piece: Word) -> str | None:
    """বাংলাদেশ এর is বাংলাদেশের, and ঢাকা এর is ঢাকার."""
    for cell, clitic in match_ending(DETACHED_ENDINGS, piece.form):
        for reading in filter(_is_uninflected, host.readings):
            forms = reinflected(reading._replace(clitic=clitic), host.lexicon, **cell.features)
            if forms and len(cell.features) == 1:
                return forms[0]
    return None


def _with_hyphen(sentence: Sentence, place: int) -> str | None:
    number, piece = sentence.tokens[place - 1], sentence.tokens[place]
    whole = f"{number.text}-{piece.text}"
    return (
        whole
        if number.kind == "number" and sentence.block.tools.vocabulary[whole].is_right
        else None
    )


def _is_ending_here(sentence: Sentence, place: int) -> bool:
    """For a piece that is a word too: কে "who", এর "its", গুলি "bullet", নি, ও."""
    host, form = sentence.words[place - 1], sentence.form(place)
    if form in word_list("negative endings"):
        return any(r.cell.features.get("VerbForm") == "Fin" for r, _ in host.likely)
    if form in word_list("tense endings"):
        return host.is_mostly("VERB") and not host.readings[0].cell.ending
    if form in word_list("plural endings that are words"):
        return _is_plural_marker(sentence, place)
    if form == "কে":
        return _is_objective(sentence, place)
    if form == "এর":
        return _is_genitive(sentence, place)
    return form == "ও" and _is_also(sentence, place)


def _is_plural_marker(sentence: Sentence, place: int) -> bool:
    """Not পুলিশ গুলি করেছে, nor সমূহ বিপদ."""
    host = sentence.words[place - 1]
    if not host.likely or not _is_uninflected(host.readings[0]) or not host.is_mostly("NOUN"):
        return False
    nearby = set().union(*(word.lemmas for word in sentence.words))
    if not nearby.isdisjoint(word_list("goes with a bullet")):
        return False
    following = sentence.words[place + 1].lemmas if sentence.is_word(place + 1) else frozenset()
    return following.isdisjoint(word_list("follows a plural ending that is a word"))


def _is_objective(sentence: Sentence, place: int) -> bool:
    """কে is "who" in a question, in কে কে and কে জানে, and an initial in a name."""
    host = sentence.words[place - 1]
    if not host.is_mostly(*_NOMINAL) or _is_among_initials(sentence, place):
        return False
    if (
        any(token.text == "?" for token in sentence.tokens[place:])
        or sentence.form(place - 1) == "কে"
    ):
        return False
    reading = host.readings[0]
    if reading.pos == "PRON" or reading.cell.features.get("Case") == "Gen":
        # আমাদের কে is আমাদেরকে, but আমাদের কে আছে asks who we have.
        is_plural = reading.cell.features.get("Number") == "Plur" and host.form.endswith("দের")
        return is_plural and not _has_verb_for_who(sentence, place)
    is_person = reading.features.get("Animacy") != "Inan" and reading.pos != "ADJ"
    return _is_uninflected(reading) and not _has_verb_for_who(sentence, place, is_person=is_person)


def _has_verb_for_who(sentence: Sentence, place: int, *, is_person: bool = True) -> bool:
    """Whether কে could be the subject or the predicate of its clause."""
    if sentence.form(place + 1) in word_list("follows who"):
        return True
    lemmas = set().union(*(word.lemmas for word in sentence.words))
    if not lemmas.isdisjoint(word_list("leads to an indirect question")):
        return True
    if sentence.is_edge(place + 1):
        return len(sentence) <= place + 2 and place <= 2  # noqa: PLR2004
    for later in range(place + 1, len(sentence)):
        if sentence.is_edge(later):
            break
        features = sentence.tags[later].features
        if features.get("VerbForm") == "Fin":
            is_third = features.get("Person") == "3" and features.get("Mood") != "Imp"
            return is_third and not (is_person and _has_subject(sentence, place - 1))
    return False


def _has_subject(sentence: Sentence, before: int) -> bool:
    for place in range(before - 1, -1, -1):
        if sentence.is_edge(place):
            break
        features = sentence.tags[place].features
        is_someone = (
            sentence.tags[place].pos in ("PRON", "PROPN") or features.get("Animacy") == "Hum"
        )
        if is_someone and features.get("Case") == "Nom" and place < before - 1:
            return True
    return False


def _is_genitive(sentence: Sentence, place: int) -> bool:
    """এর is "its" after a subject: সরকার এর প্রতিবাদ করেছে, সে এর আগে আসেনি."""
    if sentence.tokens[place - 1].kind == "number":
        return sentence.form(place - 1)[-1].isdecimal()
    host = sentence.words[place - 1]
    if not host.is_mostly("NOUN", "PROPN") or not _is_uninflected(host.readings[0]):
        return False
    if not sentence.is_word(place + 1) or host.readings[0].cell.ending:
        return False
    following, features = sentence.words[place + 1], host.readings[0].features
    if following.form in word_list("follows its") or host.form in word_list(
        "nouns used as adverbs"
    ):
        return False
    # What can act may be the subject. It is not, if people or places follow: বাংলাদেশ এর মানুষ.
    can_act = features.get("Animacy") != "Inan" or host.form in word_list("bodies that act")
    if can_act and not _has_subject(sentence, place - 1):
        is_transitive = any(
            tag.lemma in word_list("acts on something") for tag in sentence.tags[place:]
        )
        return not is_transitive
    return True


def _is_also(sentence: Sentence, place: int) -> bool:
    """ও joins two like words, or is "he". After a word that has no like, it is the clitic."""
    if not sentence.is_word(place + 1):
        return False
    host, following = sentence.words[place - 1], sentence.words[place + 1]
    if host.form in word_list("takes also and is never joined"):
        return True
    is_subject = host.form in word_list("subject pronouns")
    return is_subject and following.is_mostly("VERB", "ADV", "PART") and following.form != "আর"


def _is_among_initials(sentence: Sentence, place: int) -> bool:
    """এ কে এম, এইচ টি ইমাম, ভিটামিন ই, টি শার্ট."""
    word = sentence.words[place]
    if not word.fact(_is_initial):
        return False
    before = sentence.words[place - 1]
    if before.fact(_is_initial) and before.is_right or before.form in word_list("before a letter"):
        return True
    if not sentence.is_word(place + 1):
        return False
    after = sentence.words[place + 1]
    is_letter = after.fact(_is_initial) and after.is_mostly("PROPN")
    is_name = after.is_mostly("PROPN") and after.readings[0].word_class in ("given-name", "surname")
    is_name = (is_name or not after.is_right) and before.is_mostly("PROPN")
    return is_letter or is_name or not after.lemmas.isdisjoint(word_list("after a letter"))


def _compound(sentence: Sentence, place: int) -> str | None:
    host, piece = sentence.words[place - 1], sentence.words[place]
    whole = sentence.block.tools.vocabulary[host.form + piece.form]
    if not whole.is_right or not sentence.stands_alone(place - 1):
        return None
    joined = sentence.tokens[place - 1].text + sentence.tokens[place].text
    if not host.is_right or not piece.is_right:
        return joined if whole.frequency >= _COMMON_COMPOUND else None
    if not whole.lemmas.isdisjoint(word_list("always one word")):
        return joined
    if piece.fact(_may_be_a_suffix) and _is_uninflected(host.readings[0]):
        return joined if host.is_mostly("NOUN", "PROPN", "ADJ") else None
    return None


def _may_be_an_ending(word: Word) -> bool:
    lists = ("never a word", "negative endings", "tense endings", "plural endings that are words")
    if any(word.form in word_list(name) for name in lists) or word.form in ("কে", "এর", *CLITICS):
        return True
    starts = tuple(word_list("never a word"))
    return not word.is_right and word.form.startswith(starts) and len(word.form) <= len("গুলোতেও")


def _may_be_a_suffix(word: Word) -> bool:
    return word.form in word_list("suffixes") or not word.lemmas.isdisjoint(word_list("suffixes"))


def _is_initial(word: Word) -> bool:
    return any(reading.word_class == "initial" for reading in word.readings)


def _is_uninflected(reading: Reading) -> bool:
    return reading.cell.features.get("Case", "Nom") == "Nom" and not reading.clitic
