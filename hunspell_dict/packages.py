"""The Hunspell dictionary as each host takes it, with the licence and notice inside."""

import bnspell
from hunspell_dict.archives import json_file, terms, zipped
from hunspell_dict.dictionary import LOCALES, Dictionary

_COUNTRIES = {"bn_BD": "Bangladesh", "bn_IN": "India"}
_TAGS = [locale.replace("_", "-") for locale in LOCALES]
# Hosts know an update by its identifier, so these never change.
_FIREFOX_IDS = {"bn_BD": "bengali-dictionary@bnspell", "bn_IN": "bengali-india-dictionary@bnspell"}
_LIBREOFFICE_ID = "bnspell.bengali-dictionary"
_LIBREOFFICE_NAME = "বাংলা বানান অভিধান (Bengali spelling, bnspell)"
# LibreOffice asks a LanguageTool server only about the languages in one setting. An extension can
# replace that list but not add to it, so this repeats what the program ships (lingucomponent.xcd).
_LANGUAGETOOL_TAGS = """
    ar ast-ES be-BY br-FR ca-ES ca-ES-valencia zh-CN da-DK nl nl-BE en en-AU en-CA en-GB en-NZ en-ZA
    en-US fr gl-ES de de-AT de-DE de-CH el-GR ga-IE it ja-JP km-KH nb no fa pl-PL pt pt-AO pt-BR
    pt-MZ pt-PT ro-RO ru-RU de-DE-x-simple-language sk-SK sl-SI es es-AR sv tl-PH ta-IN uk-UA
""".split()

_OXT_MANIFEST = """\
<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="dictionaries.xcu"
    manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
"""
_OXT_DESCRIPTION = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{_LIBREOFFICE_ID}"/>
  <version value="{bnspell.__version__}"/>
  <display-name><name lang="en">{_LIBREOFFICE_NAME}</name></display-name>
  <platform value="all"/>
</description>
"""
_OXT_DICTIONARIES = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  oor:package="org.openoffice.Office" oor:name="Linguistic">
  <node oor:name="ServiceManager">
    <node oor:name="Dictionaries">
      <node oor:name="HunSpellDic_bnspell" oor:op="fuse">
        <prop oor:name="Locations" oor:type="oor:string-list">
          <value>%origin%/{LOCALES[0]}.aff %origin%/{LOCALES[0]}.dic</value>
        </prop>
        <prop oor:name="Format" oor:type="xs:string"><value>DICT_SPELL</value></prop>
        <prop oor:name="Locales" oor:type="oor:string-list"><value>{" ".join(_TAGS)}</value></prop>
      </node>
    </node>
    <node oor:name="GrammarCheckers">
      <node oor:name="org.openoffice.lingu.LanguageToolGrammarChecker" oor:op="fuse">
        <prop oor:name="Locales" oor:type="oor:string-list">
          <value>{" ".join([*_LANGUAGETOOL_TAGS, *_TAGS])}</value>
        </prop>
      </node>
    </node>
  </node>
</oor:component-data>
"""


def hunspell_files(dictionary: Dictionary) -> dict[str, bytes]:
    """The terms go by the name that is usual in a folder shared with other dictionaries."""
    texts = terms()
    return dictionary.files() | {"README_bn.txt": texts["NOTICE"] + b"\n" + texts["LICENSE"]}


def firefox_addon(dictionary: Dictionary, locale: str = LOCALES[0]) -> bytes:
    """Mozilla signs an add-on only if it has one dictionary and at most 45 characters of name."""
    tag, country = locale.replace("_", "-"), _COUNTRIES[locale]
    manifest = {
        "manifest_version": 2,
        "name": f"বাংলা বানান (Bengali, {country}) bnspell",
        "description": f"Checks Bengali spelling for {country}, inflected words included.",
        "version": bnspell.__version__,
        "browser_specific_settings": {"gecko": {"id": _FIREFOX_IDS[locale]}},
        "dictionaries": {tag: f"dictionaries/{tag}.dic"},
    }
    files = dictionary.files([f"dictionaries/{tag}"])
    return zipped({"manifest.json": json_file(manifest)} | files | terms())


def libreoffice_extension(dictionary: Dictionary) -> bytes:
    parts = {
        "META-INF/manifest.xml": _OXT_MANIFEST.encode(),
        "description.xml": _OXT_DESCRIPTION.encode(),
        "dictionaries.xcu": _OXT_DICTIONARIES.encode(),
    }
    return zipped(parts | dictionary.files(LOCALES[:1]) | terms())
