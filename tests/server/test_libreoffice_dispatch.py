"""With our extension, LibreOffice itself sends Bengali text to the server.

Version 7.4 asks the server for its languages. Later ones go by a setting, so only they show that
the extension is needed: tools/newer-libreoffice fetches one.
"""

import json
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from hunspell_dict.dictionary import Dictionary
from hunspell_dict.packages import libreoffice_extension
from tests.ordinary_user import ordinary_user
from tests.programs import running

CHECKER = "org.openoffice.lingu.LanguageToolGrammarChecker"
NAME = "{http://openoffice.org/2001/registry}name"
PATH = "{http://openoffice.org/2001/registry}path"
PATIENCE = 240
SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Linguistic/GrammarChecking/LanguageTool">
  <prop oor:name="BaseURL"><value>{url}/v2</value></prop>
  <prop oor:name="IsEnabled"><value>true</value></prop>
</item></oor:items>"""


@pytest.fixture(scope="module")
def session(server, need):
    """What LibreOffice found for each country, and the settings that it left behind."""
    need("/usr/lib/python3/dist-packages/uno.py")
    with ordinary_user() as (home, options):
        # A client must use the `uno` of the version that it talks to.
        options["env"]["PYTHONPATH"] = str(Path(need("soffice")).resolve().parent)
        extension = home / "bengali.oxt"
        # With an empty dictionary, a correction can only have come from the server.
        extension.write_bytes(libreoffice_extension(Dictionary(b"SET UTF-8\n", b"0\n")))
        profile = f"-env:UserInstallation={(home / 'profile').as_uri()}"
        add = [need("unopkg"), "add", profile, extension]
        subprocess.run(add, check=True, timeout=PATIENCE, **options)
        # Its first start ends in a restart, which would cut a client off.
        soffice = [need("soffice"), profile, "--headless"]
        subprocess.run(
            [*soffice, "--terminate_after_init"], check=True, timeout=PATIENCE, **options
        )
        settings = home / "profile/user/registrymodifications.xcu"
        settings.write_text(SETTINGS.format(url=server.url))
        client = shutil.copy(Path(__file__).with_name("libreoffice_proofread.py"), home)
        ask = ["/usr/bin/python3", client, home.name, "আমি বাড়ী যাব", "BD", "IN"]
        accept = f"--accept=pipe,name={home.name};urp;"
        with running([*soffice, accept], **options) as office:
            found = subprocess.check_output(ask, timeout=PATIENCE, **options)
            office.wait(PATIENCE)
        return list(map(json.loads, found.splitlines())), ElementTree.parse(settings)


def test_text_of_either_country_reaches_the_server(session):
    found, _ = session
    assert found == [[[4, 5, "বাড়ি"]]] * 2


def test_the_languages_that_libreoffice_ships_are_still_sent(session, need):
    defaults = Path(need("soffice")).resolve().parent.parent / "share/registry/lingucomponent.xcd"
    listed = ElementTree.parse(defaults).findtext(f".//node[@{NAME}='{CHECKER}']/prop/value", "")
    _, settings = session
    sent = {
        language.get(NAME)
        for item in settings.iter("item")
        if item.get(PATH).endswith("/GrammarCheckerList")
        for language in item
        if CHECKER in language.itertext()
    }
    assert sent >= {"bn-BD", "bn-IN", *listed.split()}
