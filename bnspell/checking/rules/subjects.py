"""The reasons to doubt that a pronoun is the subject of the next finite verb."""

from bnspell.checking.lists import word_list
from bnspell.checking.prose import Sentence
from bnspell.checking.rules.persons import ORDINARY_THIRD, POLITE_THIRD, agrees, person_of_subject
from bnspell.lexicon import Reading
from bnspell.morphology import Analysis

# Passives and obligations have no subject: করা হয়, দেখা যায়, যেতে হবে.
_IMPERSONAL_AFTER = {"Vnoun": "makes a passive", "Inf": "makes an obligation"}
_MOST_CORRECTIONS = 2
# The marks of nouns that সে points to: সে ভাবনা.
_POINTED_TO = frozenset(("abstract", "action", "unique"))


def is_sole_subject(sentence: Sentence, place: int) -> bool:
    """Not if it is joined to another (তুমি আর আমি), is a determiner, or follows its own verb."""
    if not sentence.stands_alone(place) or _is_determiner(sentence, place):
        return False
    joining, before = word_list("joins subjects"), sentence.form(place - 1)
    if sentence.form(place + 1) in word_list("takes a pronoun out of its clause"):
        return False
    if sentence.form(place + 1) in joining and _may_be_joined(sentence, place + 2):
        return False
    if before in joining | {","} and _is_bare_nominal(sentence, place - 2):
        return False
    if sentence.is_word(place - 1) and sentence.words[place - 1].fact(person_of_subject):
        return False
    verb = place - 1 - (before == "না")
    if not sentence.is_word(verb) or sentence.tags[verb].features.get("VerbForm") != "Fin":
        return True
    return not agrees(sentence.words[verb], sentence.words[place].fact(person_of_subject))


def may_change_subject(sentence: Sentence, subject: int, place: int) -> bool:
    """Whether a word on the way from the subject to a verb may begin another clause."""
    word = sentence.words[place]
    if word.fact(person_of_subject):
        return not _is_determiner(sentence, place)
    if word.form in word_list("begins a clause"):
        # আমরা তাই যাব; যে কোনো দিন.
        is_adverb = place == subject + 1 and word.form in word_list("may follow the subject")
        return not is_adverb and f"{word.form} {sentence.form(place + 1)}" not in word_list(
            "fixed phrases"
        )
    if not word.is_right:
        return _may_be_a_misspelled_verb(sentence, place)
    if not word.is_mostly("VERB"):
        return False
    # আমি গেলে মা খুশি হবে; আমি আসার পর বৃষ্টি নামল; আমি ঢুকতেই সবাই উঠল.
    tag = sentence.tags[place]
    form = tag.features.get("VerbForm")
    if form == "Vnoun":
        is_clause = sentence.form(place + 1) in word_list("makes a clause of a verbal noun")
        return is_clause or tag.features.get("Case") == "Loc"
    return form == "Conv" or (form == "Inf" and ("Clitic" in tag.features or tag.lemma == "থাকা"))


def may_have_another_subject(sentence: Sentence, subject: int, place: int, verb: Reading) -> bool:
    """Any noun can be the subject of a verb in the third person, and so can nothing at all."""
    word, between = sentence.words[place], sentence.tags[subject + 1 : place]
    if any(tag.word in word_list("is a whole predicate") for tag in between[:-1]):
        return True
    if sentence.form(subject) in word_list("pronouns that are other words too"):
        # সে ছায়াটি ধরিয়া রাখিতে পারি: the verb goes on with an earlier subject.
        earlier = (each.fact(person_of_subject) for each in sentence.words[:subject])
        if any(agrees(word, persons) for persons in earlier):
            return True
    if sentence.form(subject) == "সে" and agrees(word, (POLITE_THIRD,)):
        return not sentence.is_edge(subject - 1) or any(map(_is_a_person, between))
    if not agrees(word, (ORDINARY_THIRD,)):
        return False
    last = next((tag for tag in reversed(between) if tag.pos != "PART"), None)
    form = last.features.get("VerbForm", "") if last else ""
    if form in _IMPERSONAL_AFTER and verb.lemma in word_list(_IMPERSONAL_AFTER[form]):
        return True
    if any(_is_a_person(tag) and tag.features.get("Number") == "Plur" for tag in between):
        return True
    has_noun = any(t.pos in ("NOUN", "PRON") and t.features.get("Case") == "Nom" for t in between)
    return has_noun and verb.lemma in word_list("happens by itself")


def _is_determiner(sentence: Sentence, place: int) -> bool:
    """সে before a noun may be "that": সে কথা, সে দেশে. The tagger's word is not enough to go by."""
    if sentence.tags[place].pos != "PRON":
        return True
    if sentence.form(place) != "সে" or not sentence.is_word(place + 1):
        return False
    following = sentence.words[place + 1]
    if not following.lemmas.isdisjoint(word_list("follows that")):
        return True
    features = sentence.tags[place + 1].features
    is_abstract = any(_POINTED_TO.intersection(r.entry.marks) for r, _ in following.likely)
    return following.is_mostly("NOUN") and (is_abstract or "Definite" in features) and place > 0


def _may_be_a_misspelled_verb(sentence: Sentence, place: int) -> bool:
    tools = sentence.block.tools
    found = tools.suggester.corrections(sentence.words[place].form)[:_MOST_CORRECTIONS]
    meant = (tools.vocabulary[each.text.partition(" ")[0]] for each in found)
    forms = {r.cell.features.get("VerbForm") for word in meant for r in word.readings[:1]}
    return not forms.isdisjoint(("Fin", "Conv"))


def _may_be_joined(sentence: Sentence, place: int) -> bool:
    """আমি আর যাব না has no second subject."""
    return 0 <= place < len(sentence) and sentence.tags[place].pos not in ("VERB", "ADV")


def _is_a_person(tag: Analysis) -> bool:
    features = tag.features
    is_human = features.get("Animacy") == "Hum" or features.get("NameType") in ("Giv", "Sur")
    return is_human and features.get("Case") == "Nom"


def _is_bare_nominal(sentence: Sentence, place: int) -> bool:
    if place < 0:
        return False
    tag = sentence.tags[place]
    return tag.pos in ("NOUN", "PROPN", "PRON", "X") and tag.features.get("Case", "Nom") == "Nom"
