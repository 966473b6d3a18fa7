"""The add-on in real Firefox and the extension in real LibreOffice, both headless."""

import json
import os
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from marionette_driver.addons import Addons
from marionette_driver.marionette import Marionette

from hunspell_dict.packages import firefox_addon, libreoffice_extension

RIGHT = ["টুইটারুদের", "বইগুলোরও", "বা\u09dcিতে", "র\u200d্যাবের", "১০টি"]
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


@contextmanager
def running(command, **options):
    """The program runs in a process group of its own, which ends with the block."""
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, start_new_session=True, **quiet, **options) as process:
        try:
            yield process
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)


def marionette_port(profile, firefox):
    path, deadline = profile / "MarionetteActivePort", time.monotonic() + PATIENCE
    while not (path.exists() and path.read_text()):
        assert firefox.poll() is None and time.monotonic() < deadline, "Firefox did not start"
        time.sleep(0.2)
    return int(path.read_text())


def test_firefox(need, dictionary, tmp_path):
    addon, profile = tmp_path / "bengali.xpi", tmp_path / "profile"
    addon.write_bytes(firefox_addon(dictionary))
    profile.mkdir()
    (profile / "user.js").write_text(
        "".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in FIREFOX_PREFERENCES.items())
    )
    flags = ["--headless", "--no-remote", "--marionette", "--remote-allow-system-access"]
    with running([need("firefox-esr"), *flags, "--profile", profile]) as firefox:
        client = Marionette(port=marionette_port(profile, firefox), socket_timeout=PATIENCE)
        client.start_session()
        Addons(client).install(str(addon), temp=True)
        client.set_context(client.CONTEXT_CHROME)
        answers = [
            client.execute_script(ASK_FIREFOX, [tag, [*RIGHT, *WRONG]])
            for tag in ("bn-BD", "bn-IN")
        ]
        client.delete_session()
    assert answers == [WRONG, WRONG]


@pytest.fixture
def ordinary_user():
    """A home, and options that run a program as its owner. `unopkg` is not for root."""
    with tempfile.TemporaryDirectory() as home:
        options = {"cwd": home, "env": {"HOME": home, "PATH": os.defpath, "LC_ALL": "C.UTF-8"}}
        if os.geteuid() == 0:
            shutil.chown(home, "nobody")
            options |= {"user": "nobody", "group": "nogroup", "extra_groups": []}
        yield Path(home), options


def test_libreoffice(need, dictionary, ordinary_user):
    need("/usr/lib/python3/dist-packages/uno.py")
    home, options = ordinary_user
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
