"""Choosing among the options of each word of a sentence, from left to right."""

from collections.abc import Sequence

from bnspell.tagging.options import Option
from bnspell.tagging.rules import SAME, ContextRules

_QUOTES_AND_BRACKETS = frozenset("‘’“”'\"«»()[]{}")


def contenders(options: list[Option], rules: ContextRules) -> list[Option]:
    """The options that can win. Of those that no context tells apart, only the likeliest can."""
    if len(options) == 1:
        return options
    distinct: dict[int, Option] = {}
    for option in options:
        distinct.setdefault(option.profile.fit.reading & ~rules.anywhere, option)
    return list(distinct.values())


def choose(sentence: Sequence[Sequence[Option]], rules: ContextRules) -> list[Option]:
    """The best option of each word. Each word's options come likeliest first."""
    chosen = [options[0] for options in sentence]
    if _QUOTES_AND_BRACKETS.isdisjoint([option.text for option in chosen]):
        _decide(sentence, chosen, rules)
        return chosen
    # The rules look through these marks at the words beyond.
    seen = [place for place, word in enumerate(chosen) if word.text not in _QUOTES_AND_BRACKETS]
    for place, best in zip(seen, choose([sentence[place] for place in seen], rules), strict=True):
        chosen[place] = best
    return chosen


def _decide(
    sentence: Sequence[Sequence[Option]], chosen: list[Option], rules: ContextRules
) -> None:
    """Replace each likeliest option in `chosen` by the best. It stands in until its turn comes."""
    outside, score = rules.outside, rules.score
    fits = [option.profile.fit for option in chosen] + [outside, outside]
    later = _later_in_clause(chosen, rules)
    earlier = outside.earlier
    for place, options in enumerate(sentence):
        best = options[0]
        if len(options) > 1:
            # A place before the start wraps round to the padding at the end of `fits`.
            before, after = fits[place - 1], fits[place + 1]
            if place and chosen[place - 1].text == best.text:
                before = rules.fit(chosen[place - 1].profile.tags | {SAME})
            if place + 1 < len(chosen) and chosen[place + 1].text == best.text:
                after = rules.fit(chosen[place + 1].profile.tags | {SAME})
            context = earlier & fits[place - 2].second_before & before.before
            context &= after.after & fits[place + 2].second_after & later[place]
            best_score = None
            for option in options:
                total = option.prior + score(option.profile.fit.reading & context)
                if best_score is None or total > best_score:
                    best, best_score = option, total
            chosen[place], fits[place] = best, best.profile.fit
        profile = best.profile
        earlier = profile.fit.earlier if profile.closes_clause else earlier | profile.fit.earlier


def _later_in_clause(words: Sequence[Option], rules: ContextRules) -> list[int]:
    """For each word, the rules that accept some word between it and the next `EDGE`."""
    found = []
    accepting = at_edge = rules.outside.later
    for word in reversed(words):
        found.append(accepting)
        accepting = at_edge if word.profile.is_edge else accepting | word.profile.fit.later
    return found[::-1]
