"""What each code of the Bijoy encoding draws, as Windows-1252 shows the code.

Bijoy stores glyphs in the order that they are drawn. A conjunct is either one ligature, or is
built from a letter or half letter and the parts that hang below it or follow it.
"""

from bnspell.text import HASANTA


def _table(rows: str) -> dict[str, str]:
    """Reads pairs such as `yz=ু`: the glyphs on the left all stand for the text on the right."""
    pairs = (pair.split("=") for pair in rows.split())
    return {glyph: text for glyphs, text in pairs for glyph in glyphs}


LETTERS = _table("""
    A=অ B=ই C=ঈ D=উ E=ঊ F=ঋ G=এ H=ঐ I=ও J=ঔ
    K=ক L=খ M=গ N=ঘ O=ঙ   P=চ Q=ছ R=জ S=ঝ T=ঞ   U=ট V=ঠ W=ড X=ঢ Y=ণ
    Z=ত _=থ `=দ a=ধ b=ন   c=প d=ফ e=ব f=ভ g=ম   h=য i=র j=ল k=শ l=ষ m=স n=হ
    o=ড় p=ঢ় q=য় r=ৎ s=ং t=ঃ u=ঁ
""")

# A sign has several glyphs, to fit under letters of different shapes.
SIGNS_AFTER = _table("v=া x=ী yz–“æ=ু ~‚ƒ=ূ „…=ৃ Š=ৗ")
# † and ˆ begin a word; ‡ and ‰ have the headline that joins them to the letter before.
SIGNS_BEFORE = _table("w=ি †‡=ে ˆ‰=ৈ")
REPH = "©"
VISIBLE_HASANTA = "&"

# The first consonant of a conjunct.
HALF_LETTERS = {
    glyph: letter + HASANTA for glyph, letter in _table("•=ঙ ”=চ ˜™=দ š›=ন ¤=ম ®=ষ ¯=স").items()
}
# The later consonants of a conjunct. U+00AD is a glyph here, not a soft hyphen; since programs
# hide that code, the font has the glyph at the minus sign too.
SUBJOINED = {
    glyph: HASANTA + letters
    for glyph, letters in _table("""
        ‹=ক Œ=ক্র —Í=ত ‘=তু ¿=ত্র ’=থ œè=ন ú=প ^Ÿ¡¦=ব ¢=ভ £=ভ্র ¥§=ম ¨=য ª«Ö=র ¬\u00ad\u2212ø=ল
    """).items()
}

LIGATURES = _table("""
    °=ক্ক ±=ক্ট ³=ক্ত ´=ক্ম µ=ক্র ¶ÿ=ক্ষ ²=ক্ষ্ম ·=ক্স
    ¸=গু ¹=গ্গ º=গ্দ »=গ্ধ ¼=ঙ্ক ½=ঙ্গ
    ¾=জ্জ À=জ্ঝ Á=জ্ঞ Â=ঞ্চ Ã=ঞ্ছ Ä=ঞ্জ Å=ঞ্ঝ
    Æ=ট্ট Ç=ড্ড È=ণ্ট É=ণ্ঠ ÊÐ=ণ্ড
    Ë=ত্ত Ì=ত্থ Î=ত্র Ï=দ্দ ×=দ্ধ Ø=দ্ব Ù=দ্ম Ú=ন্ঠ Û=ন্ড Ü=ন্ধ Ý=ন্স
    Þ=প্ট ß=প্ত à=প্প á=প্স â=ব্জ ã=ব্দ ä=ব্ধ å=ভ্র ç=ম্ফ
    é=ল্ক ê=ল্গ ë=ল্ট ì=ল্ড í=ল্প î=ল্ফ
    ï=শু ð=শ্চ ñ=শ্ছ ó=ষ্ট ô=ষ্ঠ ò=ষ্ণ õ=ষ্ফ ö=স্খ ÷=স্ট ù=স্ফ
    û=হু ü=হৃ ý=হ্ন þ=হ্ম
""")

MARKS = _table(r"0=০ 1=১ 2=২ 3=৩ 4=৪ 5=৫ 6=৬ 7=৭ 8=৮ 9=৯ |=। \=॥ $=৳ Ò=“ Ó=” Ô=‘ Õ=’ Ñ=—")

# The glyphs that words are made of.
IN_WORDS = LETTERS | SIGNS_AFTER | SIGNS_BEFORE | HALF_LETTERS | SUBJOINED | LIGATURES

_HALF = "".join(HALF_LETTERS)
_CONSONANT = "K-Z_`a-q" + "".join(LIGATURES | SUBJOINED)
_ENDS_IN_RA_OR_LA = "iª«ÖµÎå¿Œ£¬\u00ad\u2212ø"

# Where a glyph has another value than in the tables: the glyph in its place, and that value.
EXCEPTIONS = (
    # Older fonts have ligatures at codes that newer ones use for parts of letters.
    (f"(?<![{_HALF}bmcK])Í", "ত্ম"),
    (f"(?<![{_ENDS_IN_RA_OR_LA}])(?<![{_ENDS_IN_RA_OR_LA}]©)æ", "ম্ন"),
    (f"(?<![{_HALF}KMcdefgjkmnú])ø", "স্ন"),
    ("(?<=[0-9])Ð|(?<= )Ð(?= )", "–"),
    # ণ and ন look alike below a letter. হ্ন has a ligature, but চিহ্ন is also typed without it.
    ("(?<=[Yl®¶ÿn])(?<!Pn)(?<!P[w‡†]n)(?<!¨vn)(?<!¨v[‡†]n)[œè]", HASANTA + "ণ"),
    # Where these can be no part of a letter, they are the punctuation that they look like.
    (f"(?<![{_HALF}bm])‘", "‘"),
    (f"(?<![{_HALF}bm])’|(?<=[bm”])’(?![vx~y„…¨©])", "’"),
    (f"(?<![{_HALF}])—", "—"),
    (f"(?<![{_ENDS_IN_RA_OR_LA}©])“", "“"),
    ("”(?![w†‡ˆ‰]?[PQT^Ÿ¡¦])", "”"),
    ("•(?![w†‡ˆ‰]?[KLMNg¶ÿµ³‹Œ¥§])", "•"),
    (f"(?<![{_CONSONANT}©])(?<!…)…", "…"),
    (f"(?<![{_CONSONANT}©])–", "–"),
    (f"(?<![{_CONSONANT}])\u2212", "\u2212"),
    (f"(?<![{_CONSONANT}])\u00ad", ""),
    # A visarga serves as a colon.
    (r"(?<=[\s0-9)\]ÓÕ])t(?![A-Za-z])", ":"),
    # Blanks in a form.
    ("(?<!_)_{3,}", None),
)

# Windows-1252 that was read as Latin-1 has control characters for its codes 80 to 9F.
FROM_LATIN_1 = {
    code: glyph for code in range(0x80, 0xA0) if (glyph := bytes([code]).decode("cp1252", "ignore"))
}
