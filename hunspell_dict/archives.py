"""What every package has in common: its terms, and files whose bytes never vary."""

import io
import json
import zipfile
from collections.abc import Mapping
from importlib.metadata import distribution

from bnspell.errors import BnspellError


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


def json_file(content: object) -> bytes:
    return f"{json.dumps(content, ensure_ascii=False, indent=2)}\n".encode()


def terms() -> dict[str, bytes]:
    """The licence and the notice, by their file names."""
    found = {}
    for name in ("LICENSE", "NOTICE"):
        text = distribution("bnspell").read_text(f"licenses/{name}")
        if text is None:
            raise BnspellError(f"this installation of bnspell lacks its {name}; install it again")
        found[name] = text.encode()
    return found
