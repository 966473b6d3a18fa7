"""What the web server offers for download: a file name and its content.

These go to other people, so they hold none of the personal or project words.
"""

from functools import cache

from bnspell import __version__
from bnspell.lexicon import default_lexicon
from hunspell_dict import packages
from hunspell_dict.archives import zipped
from hunspell_dict.cspell.package import cspell_files
from hunspell_dict.dictionary import Dictionary, build_dictionary


def firefox() -> tuple[str, bytes]:
    return f"bnspell-{__version__}-bn-BD.xpi", packages.firefox_addon(_shipped(), "bn_BD")


def firefox_india() -> tuple[str, bytes]:
    return f"bnspell-{__version__}-bn-IN.xpi", packages.firefox_addon(_shipped(), "bn_IN")


def libreoffice() -> tuple[str, bytes]:
    return f"bnspell-{__version__}.oxt", packages.libreoffice_extension(_shipped())


def hunspell() -> tuple[str, bytes]:
    files = packages.hunspell_files(_shipped())
    return f"bnspell-{__version__}-hunspell.zip", zipped(files)


def cspell() -> tuple[str, bytes]:
    return f"bnspell-{__version__}-cspell.zip", zipped(cspell_files(default_lexicon()))


@cache
def _shipped() -> Dictionary:
    return build_dictionary(default_lexicon())
