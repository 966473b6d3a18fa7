"""The dictionary as each host takes it, with the licence and notice inside."""

import io
import json
import zipfile
from collections.abc import Mapping
from importlib.metadata import distribution

import bnspell
from bnspell.errors import BnspellError
from hunspell_dict.dictionary import LOCALES, Dictionary

_NAME = "বাংলা বানান অভিধান (Bengali spelling, bnspell)"
_DESCRIPTION = "Checks Bengali spelling, inflected words included, for Bangladesh and India."
_TAGS = [locale.replace("_", "-") for locale in LOCALES]
# Hosts know an update by its identifier, so these two never change.
_FIREFOX_ID = "bengali-dictionary@bnspell"
_LIBREOFFICE_ID = "bnspell.bengali-dictionary"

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
  <display-name><name lang="en">{_NAME}</name></display-name>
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
  </node>
</oor:component-data>
"""


def hunspell_files(dictionary: Dictionary) -> dict[str, bytes]:
    """The terms go by the name that is usual in a folder shared with other dictionaries."""
    terms = _terms()
    return dictionary.files() | {"README_bn.txt": terms["NOTICE"] + b"\n" + terms["LICENSE"]}


def firefox_addon(dictionary: Dictionary) -> bytes:
    manifest = {
        "manifest_version": 2,
        "name": _NAME,
        "description": _DESCRIPTION,
        "version": bnspell.__version__,
        "browser_specific_settings": {"gecko": {"id": _FIREFOX_ID}},
        "dictionaries": {tag: f"dictionaries/{tag}.dic" for tag in _TAGS},
    }
    return zipped(
        {"manifest.json": json.dumps(manifest, ensure_ascii=False, indent=2).encode()}
        | dictionary.files(f"dictionaries/{tag}" for tag in _TAGS)
        | _terms()
    )


def libreoffice_extension(dictionary: Dictionary) -> bytes:
    parts = {
        "META-INF/manifest.xml": _OXT_MANIFEST.encode(),
        "description.xml": _OXT_DESCRIPTION.encode(),
        "dictionaries.xcu": _OXT_DICTIONARIES.encode(),
    }
    return zipped(parts | dictionary.files(LOCALES[:1]) | _terms())


def zipped(files: Mapping[str, bytes]) -> bytes:
    """An archive that records neither the time nor the system that it was made on."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            member = zipfile.ZipInfo(name)
            member.create_system = 3  # Unix, whose permissions follow
            member.external_attr = 0o100644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _terms() -> dict[str, bytes]:
    terms = {}
    for name in ("LICENSE", "NOTICE"):
        text = distribution("bnspell").read_text(f"licenses/{name}")
        if text is None:
            raise BnspellError(f"this installation of bnspell lacks its {name}; install it again")
        terms[name] = text.encode()
    return terms
