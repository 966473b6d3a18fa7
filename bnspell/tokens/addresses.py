"""Where a URL, an e-mail address, a hashtag or a handle begins and ends.

An address may hold Bengali, but a word that merely follows one must still be read. So an address
goes on into Bengali only after a sign that leads into a part of it, such as / or =.
"""

import re
from collections.abc import Iterator

_BENGALI = "\u0980-\u09ef\u200c\u200d"
_NAME = f"A-Za-z0-9_{_BENGALI}"
_LATIN_NAME = "[A-Za-z0-9_]++"
# Bengali may run on into Latin, but Bengali after Latin is the next word or an ending.
_LABEL = f"(?:[{_BENGALI}][{_NAME}]*+|{_LATIN_NAME}(?:(?<=_)[{_NAME}]*+)?)"

_URL_START = (
    r"(?<![A-Za-z])(?:[A-Za-z]{2,12}://|[Ww]{3}\.)"
    r"|(?<![A-Za-z0-9.-])(?:[A-Za-z0-9-]++\.){1,6}[A-Za-z]{2,6}(?=/)"
)
_URL_PARTS = (
    r"[A-Za-z0-9/=&%+_~@#$*-]",
    f"(?<=[/=?#_+&~(0-9-])[{_BENGALI}]++",
    # A mark belongs to the address only if more of the address follows.
    r"[.,;:?!']++(?=[A-Za-z0-9/_%=&#~+-])",
    f"(?<=[{_BENGALI}])[.:][{_BENGALI}]++",
    f"(?<=www\\.)[{_BENGALI}]++",
    f"\\.(?:বাংলা|ভারত)(?![{_BENGALI}])",
    f"(?<=_)\\([{_NAME}-]++\\)",
)
_URL = f"(?:{_URL_START})(?:{'|'.join(_URL_PARTS)})*+"
_DOMAIN = (
    f"(?:(?:[A-Za-z0-9-]++\\.(?=[A-Za-z0-9]))++[A-Za-z0-9]++|(?:[{_NAME}-]++\\.){{1,6}}(?:বাংলা|ভারত))"
)
_EMAIL = f"(?<![{_NAME}.+-])[{_NAME}.+-]++@{_DOMAIN}"
_TAG = f"(?<![{_NAME}#@&])[#@]{_LABEL}"

_ADDRESS = re.compile(f"{_URL}|{_EMAIL}|{_TAG}")
# Every address has one of these, and they are much quicker to look for.
_SIGN = re.compile("[@#/]|[Ww]{3}")


def addresses_in(chunk: str) -> Iterator[tuple[int, int]]:
    """The spans of the addresses in a run of text without white space."""
    if _SIGN.search(chunk):
        yield from (address.span() for address in _ADDRESS.finditer(chunk))
