"""The verb classes, each named after a model verb and given by its principal parts.

`verbs` adds the endings of tense and person, which all classes share. The notation is in `cells`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Conjugation:
    """The principal parts of a verb class. Columns are split by "|"."""

    present: str  # আমি | আপনি, তিনি | তুমি | তুই | সে
    imperative: str  # আপনি, তিনি | তুমি | তুই | সে
    future_imperative: str  # তুমি
    verbal_noun: str
    participle: str  # also the base of the perfect: করে-ছি
    continuous: str  # base of -ছি
    past: str  # base of -লাম and of the conditional -লে
    habitual: str  # base of -তাম and of the infinitive -তে
    future: str  # base of -ব
    sadhu: str  # base of -তেছি, -লাম, -তাম, -ব and -য়া
    # The rest default to the part that they resemble.
    intimate_future: str = ""
    gerund: str = ""  # base of -বার
    perfect: str = ""
    sadhu_past: str = ""
    sadhu_perfect: str = ""
    suppletive_present: str = ""
    suppletive_past: str = ""


# Consonant roots. The vowel of দেখ and খেল never changes.
DEKHA = Conjugation(
    present="low+ি | low+েন | low+ low+ো | low+িস | low+ে",
    imperative="low+ুন | low+ low+ো | low+ checked+* | low+ুক",
    future_imperative="low+ো",
    verbal_noun="low+া",
    participle="low+ে",
    continuous="low+",
    past="low+",
    habitual="low+",
    future="low+",
    sadhu="low+ি",
)
# অ is rounded in the future imperative: কোরো, বোলো.
KORA = replace(DEKHA, future_imperative="round+ো low+ো")
# আ is fronted there and in the participle: নেড়ো, নেড়ে.
NARA = replace(DEKHA, future_imperative="front+ো", participle="front+ে")
# এ and ও are raised wherever a high vowel follows or once followed; Sadhu raises them throughout.
LEKHA = Conjugation(
    present="high+ি | low+েন high+েন† | low+ low+ো high+† | high+িস | low+ে high+ে†",
    imperative="high+ুন | low+ low+ো high+† | low+ checked+* | high+ুক",
    future_imperative="high+ো",
    verbal_noun="low+া high+া†",
    participle="high+ে",
    continuous="high+",
    past="high+",
    habitual="high+",
    future="high+",
    gerund="high+ low+",
    sadhu="high+ি",
)
ASA = replace(NARA, imperative="low+ুন | front+ো front+ low+ো* | আয়+ | low+ুক", past="এ+ low+")
THAKA = replace(
    NARA,
    suppletive_present="আছ+ি | আছ+েন | আছ+ আছ+ো | আছ+িস | আছ+ে",
    suppletive_past="ছি+",
)

# Vowel roots.
KHAWA = Conjugation(
    present="low+ই | low+ন | low+ও | low+স | low+য়",
    imperative="low+ন | low+ও | low+ | low+ক low+উক†",
    future_imperative="front+য়ো front+ও",
    verbal_noun="low+ওয়া",
    participle="front+য়ে",
    continuous="low+চ্",
    past="front+",
    habitual="front+",
    future="low+",
    sadhu="low+ই",
)
JAWA = replace(
    KHAWA,
    participle="গি+য়ে front+য়ে*",
    perfect="গি+য়ে গে+",
    past="গে+",
    sadhu_past="গে+",
    sadhu_perfect="গি+ low+ই",
)
HOWA = replace(
    KHAWA,
    present="low+ই | low+ন | low+ও | low+োস low+স | low+য়",
    imperative="low+োন low+ন low+উন† | low+ও | low+ | low+োক low+উক†",
    future_imperative="low+য়ো low+োয়ো",
    participle="low+য়ে",
    past="low+",
    habitual="low+",
)
DEWA = Conjugation(
    present="high+ই low+ই | low+ন | open+ও | high+স | low+য়",
    imperative="high+ন | open+ও | low+ | high+ক",
    future_imperative="high+য়ো high+ও",
    verbal_noun="low+ওয়া low+য়া",
    participle="high+য়ে",
    continuous="high+চ্",
    past="high+",
    habitual="high+",
    future="low+ high+*",
    intimate_future="high+",
    sadhu="high+",
)
SHOWA = replace(
    DEWA,
    present="high+ই | low+ন | low+ও | high+স | low+য়",
    imperative="low+ন high+ন | low+ও | low+ | high+ক",
    verbal_noun="low+য়া low+ওয়া",
    future="low+",
    sadhu="high+ই",
)

# Roots that ended in হ. Sadhu keeps it (গাহিল) and Cholit leaves ই in its place (গাইল).
GAWA = Conjugation(
    present="low+ই low+হি† | low+ন low+হেন† | low+ও low+হ† | low+স | low+য় low+হে†",
    imperative="low+ন | low+ও low+হ† | low+ | low+ক low+হুক†",
    future_imperative="front+য়ো front+ও",
    verbal_noun="low+ওয়া low+হা†",
    participle="front+য়ে",
    continuous="low+ই low+চ্*",
    past="low+ই",
    habitual="low+ই",
    future="low+ই low+*",
    sadhu="low+হি",
)
SOWA = replace(GAWA, future_imperative="low+য়ো", participle="low+য়ে", continuous="low+ই")
LOWA = replace(
    SOWA,
    present=KHAWA.present,
    verbal_noun="low+ওয়া",
    imperative="low+উন low+ন | low+ও | low+ | low+উক",
    sadhu="low+ই",
)


def _in_ano(themes: str, participle: str, sadhu: str, reduced: str = "") -> Conjugation:
    """A causative or denominal root. It inflects like a vowel root on each of its `themes`.

    `reduced` themes are colloquial, and stand only before a consonant.
    """

    def on(suffix: str, bases: str = themes) -> str:
        return " ".join(
            base.rstrip("*") + suffix + "*" * base.endswith("*") for base in bases.split()
        )

    closed = f"{themes} {reduced}"
    stem, _, _ = participle.partition("+")
    glide = "ই" if stem == "short" else "ি"
    return Conjugation(
        present=" | ".join(on(suffix) for suffix in ("ই", "ন", "ও", "স", "য়")),
        imperative=" | ".join(on(suffix) for suffix in ("ন", "ও", "", "ক")),
        future_imperative=f"{stem}+{glide}য়ো {stem}+{glide}ও",
        verbal_noun=on("নো", closed),
        participle=participle,
        continuous=on("চ্", closed),
        past=closed,
        habitual=closed,
        future=closed,
        sadhu=sadhu,
    )


# Older print marks with an apostrophe the অ that these classes speak as ও: ক’রে, হ’ল.
WITH_ELISION = ("করা", "হওয়া", "সওয়া")

CONJUGATIONS: Mapping[str, Conjugation] = {
    "করা": KORA,
    "দেখা": DEKHA,
    "লেখা": LEKHA,
    "নাড়া": NARA,
    "আসা": ASA,
    "থাকা": THAKA,
    "খাওয়া": KHAWA,
    "যাওয়া": JAWA,
    "হওয়া": HOWA,
    "দেওয়া": DEWA,
    "শোয়া": SHOWA,
    "গাওয়া": GAWA,
    "সওয়া": SOWA,
    "লওয়া": LOWA,
    "করানো": _in_ano("low+া", "low+িয়ে", "low+াই"),
    # Raised in the participle, and by many writers throughout: শিখিয়ে, শিখানো.
    "শেখানো": _in_ano("low+া high+া*", "high+িয়ে", "high+াই low+াই"),
    # After a high vowel আ may become ও: ঘুমোয়, ঘুমুচ্ছে.
    "ঘুমানো": _in_ano("low+া low+ো", "low+িয়ে", "low+াই", reduced="low+ু*"),
    "এগোনো": _in_ano("low+ো", "low+িয়ে", "low+াই", reduced="low+ু* low+*"),
    # After two consonants the participle contracts: আটকে, ছিটকে, শুধরে.
    "আটকানো": _in_ano("low+া", "low+ে low+িয়ে", "low+াই low+ি"),
    "ছিটকানো": _in_ano("low+া low+ো", "low+ে low+িয়ে", "low+াই low+ি"),
    "শোধরানো": _in_ano("low+া high+া high+ো", "high+ে high+িয়ে", "high+াই low+াই high+ি"),
    "পৌঁছানো": _in_ano("low+া low+ো low+", "low+ে low+িয়ে", "low+ি low+াই", reduced="low+ু*"),
    "খাওয়ানো": _in_ano("low+া", "short+ইয়ে", "low+াই"),
}
