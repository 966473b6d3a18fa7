"""The add-on in real Firefox and the extension in real LibreOffice, both headless."""

import json
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from marionette_driver.addons import Addons
from marionette_driver.marionette import Marionette

from hunspell_dict.dictionary import LOCALES
from hunspell_dict.packages import firefox_addon, libreoffice_extension
from tests.ordinary_user import ordinary_user
from tests.programs import running

RIGHT = ["টুইটারুদের", "বইগুলোরও", "বা\u09dcিতে", "র\u200d্যাবের", "১০টি", "১৬/১২/১৯৭১"]
WRONG = {"মানুশের": ["মানুষের"], "বাড়ীতে": ["বাড়িতে"]}
PATIENCE = 180

FIREFOX_PREFERENCES = {
    # Firefox picks a free port and writes it into the profile.
    "marionette.port": 0,
    # It must call nobody: no updates, no telemetry, and no name is resolved.
    "app.update.disabledForTesting": True,
    "datareporting.policy.dataSubmissionEnabled": False,
    "network.dns.disabled": True,
    "network.proxy.type": 0,
}
ASK_FIREFOX = """
const [tag, words] = arguments;
const engine = Cc["@mozilla.org/spellchecker/engine;1"].getService(Ci.mozISpellCheckingEngine);
engine.dictionaries = [tag];
const wrong = words.filter(word => !engine.check(word));
return Object.fromEntries(wrong.map(word => [word, engine.suggest(word).slice(0, 1)]));
"""


def marionette_port(profile, firefox):
    path, deadline = profile / "MarionetteActivePort", time.monotonic() + PATIENCE
    while not (path.exists() and path.read_text()):
        assert firefox.poll() is None and time.monotonic() < deadline, "Firefox did not start"
        time.sleep(0.2)
    return int(path.read_text())


@pytest.fixture(scope="module")
def addons(dictionary, tmp_path_factory):
    folder = tmp_path_factory.mktemp("addons")
    for locale in LOCALES:
        (folder / f"{locale}.xpi").write_bytes(firefox_addon(dictionary, locale))
    return folder


@pytest.mark.parametrize("locale", LOCALES)
def test_mozillas_linter_finds_nothing(need, addons, locale):
    command = [need("addons-linter"), "--output=json", addons / f"{locale}.xpi"]
    done = subprocess.run(command, capture_output=True, timeout=PATIENCE, check=False)
    report = json.loads(done.stdout)
    assert (report["errors"], report["warnings"], done.returncode) == ([], [], 0)


def test_firefox_takes_both_addons_side_by_side(need, addons, tmp_path):
    profile = tmp_path / "profile"
    profile.mkdir()
    (profile / "user.js").write_text(
        "".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in FIREFOX_PREFERENCES.items())
    )
    flags = ["--headless", "--no-remote", "--marionette", "--remote-allow-system-access"]
    with running([need("firefox-esr"), *flags, "--profile", profile]) as firefox:
        client = Marionette(port=marionette_port(profile, firefox), socket_timeout=PATIENCE)
        client.start_session()
        for addon in addons.iterdir():
            Addons(client).install(str(addon), temp=True)
        client.set_context(client.CONTEXT_CHROME)
        answers = [
            client.execute_script(ASK_FIREFOX, [tag, [*RIGHT, *WRONG]])
            for tag in ("bn-BD", "bn-IN")
        ]
        client.delete_session()
    assert answers == [WRONG, WRONG]


def test_libreoffice(need, dictionary):
    need("/usr/lib/python3/dist-packages/uno.py")
    with ordinary_user() as (home, options):
        # A client must use the `uno` of the version that it talks to.
        options["env"]["PYTHONPATH"] = str(Path(need("soffice")).resolve().parent)
        extension = home / "bengali.oxt"
        extension.write_bytes(libreoffice_extension(dictionary))
        client = shutil.copy(Path(__file__).with_name("libreoffice_client.py"), home)
        profile = f"-env:UserInstallation={(home / 'profile').as_uri()}"
        subprocess.run(
            [need("unopkg"), "add", profile, extension], check=True, timeout=PATIENCE, **options
        )
        accept = f"--accept=pipe,name={home.name};urp;"
        with running([need("soffice"), profile, "--headless", "--norestore", accept], **options):
            answers = subprocess.check_output(
                ["/usr/bin/python3", client, home.name, *RIGHT, *WRONG], timeout=PATIENCE, **options
            )
    assert json.loads(answers) == {"BD": WRONG, "IN": WRONG}
