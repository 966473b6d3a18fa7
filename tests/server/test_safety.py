import asyncio
import http.client
import json
import os
import signal
import subprocess
import sys
import threading
from contextlib import closing

import psutil
import pytest
import requests

from bnspell.server import limits
from bnspell.server.guard import Guard
from bnspell.server.scheduling import each, in_one_step, lane_for
from tools.serving import serving

JSON = {"Content-Type": "application/json"}


def begin_post(server, length, route="check", kind=JSON):
    """A connection on which a request's head has been sent, and none of its body."""
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)
    connection.request("POST", f"/api/v1/{route}", headers=kind | {"Content-Length": str(length)})
    return closing(connection)


def test_listens_on_loopback_only(server):
    sockets = psutil.Process(server.process.pid).net_connections()
    assert [one.laddr.ip for one in sockets if one.status == "LISTEN"] == ["127.0.0.1"]


def test_cross_origin_access_and_own_words_are_opt_in(server, tmp_path):
    def post(to, origin):
        response = requests.post(
            f"{to.url}/api/v1/suggest", json={"word": "ঝঞখঘুর"}, headers={"Origin": origin}
        )
        return response.headers.get("access-control-allow-origin"), response.json()["correct"]

    friend = "https://editor.example"
    assert post(server, friend) == (None, False)
    (tmp_path / "words").write_text("ঝঞখঘু বন্ধু\n", encoding="utf-8")
    obsidian, words = "app://obsidian.md", str(tmp_path / "words")
    origins = ("--allow-origin", f"{friend}/", "--allow-origin", obsidian)
    with serving(*origins, "--words", words) as opened:
        form = {"language": "auto", "text": "ঝঞখঘুর"}
        response = requests.post(f"{opened.url}/v2/check", form, headers={"Origin": obsidian})
        assert response.headers["access-control-allow-origin"] == obsidian
        assert response.json()["matches"] == []
        body = {"text": "ঝঞখঘুর ঞঝঘখ", "words": ["ঞঝঘখ", "ঝঞখঘু"]}
        assert requests.post(f"{opened.url}/api/v1/proofread", json=body).json()["findings"] == []
        assert post(opened, friend) == (friend, True)
        assert post(opened, "https://other.example") == (None, True)
        preflight = {
            "Origin": friend,
            "Access-Control-Request-Method": "POST",
            "Access-Control-Request-Headers": "content-type",
        }
        assert requests.options(f"{opened.url}/api/v1/check", headers=preflight).ok


def test_a_large_body_is_refused_before_it_is_sent(server):
    with begin_post(server, limits.BODY_BYTES + 1) as connection:
        response = connection.getresponse()
        assert response.status == 413
        assert str(limits.BODY_BYTES) in json.load(response)["detail"]


def test_so_is_a_large_file(server):
    form = {"Content-Type": "multipart/form-data; boundary=x"}
    with begin_post(server, limits.FILE_BYTES + 1, "file/read", form) as connection:
        assert connection.getresponse().status == 413


def test_a_large_body_of_undeclared_length_is_refused(server):
    chunks = iter([b" " * limits.BODY_BYTES, b'{"text": ""}'])
    assert requests.post(f"{server.url}/api/v1/check", chunks, headers=JSON).status_code == 413


@pytest.mark.parametrize(
    ("body", "headers", "cause"),
    [
        (b"{", JSON, "not JSON"),
        (b"", JSON, "required"),
        (b'{"text": "\xff"}', JSON, "UTF-8"),
        (b"[" * 100_000, JSON, "body"),
        (b'{"text": "", "limit": NaN}', JSON, "limit"),
        (b'{"text": "", "limit": ' + b"9" * 5000 + b"}", JSON, "body"),
        (b'{"text": ""}', {"Content-Type": "text/plain"}, "application/json"),
    ],
    ids=range(7),
)
def test_malformed_bodies(server, body, headers, cause):
    response = requests.post(f"{server.url}/api/v1/check", body, headers=headers)
    assert response.status_code in (400, 422)
    assert cause in response.json()["detail"]


def test_schemathesis_finds_no_fault(server, tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance"
    result = subprocess.run(
        [
            *(sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"),
            *("--checks", f"{checks},response_schema_conformance"),
            *("--phases", "examples,fuzzing", "--max-examples", "15", "--seed", "1"),
            *("--exclude-operation-id", "download", "--suppress-health-check", "all"),
        ],
        capture_output=True,
        encoding="utf-8",
        cwd=tmp_path,
        check=False,
    )
    assert result.returncode == 0, result.stdout + result.stderr


def test_long_work_leaves_the_event_loop_free():
    """The long work cannot end until other work has been done in the meantime."""
    released = threading.Event()

    def unreleased():
        while not released.wait(0.001):
            yield 1

    async def both():
        long_work = asyncio.create_task(each(str, unreleased()))
        await asyncio.sleep(0)
        assert await each(str, [1, 2], slow=True) == ["1", "2"]
        assert not long_work.done()
        released.set()
        assert set(await long_work) == {"1"}

    rescue = threading.Timer(30, released.set)
    rescue.start()
    try:
        asyncio.run(both())
    finally:
        rescue.cancel()
        released.set()


def test_steps_that_cannot_be_cut_hold_up_no_other_work():
    released = threading.Event()

    async def all_of_them():
        endless = [
            in_one_step(lambda: released.wait(30), lane_for(["ক" * 50_000])) for _ in range(10)
        ]
        long_work = asyncio.gather(*endless)
        await asyncio.sleep(0)
        for paragraphs in (1, 500):
            assert await in_one_step(lambda: "done", lane_for(["ক" * 100] * paragraphs)) == "done"
        released.set()
        assert all(await long_work)

    asyncio.run(all_of_them())


def test_a_failure_is_logged_without_its_message(caplog):
    text, sent = "গোপন কথা", []

    async def failing(*_):
        raise KeyError(text)

    async def send(message):
        sent.append(message)

    asyncio.run(Guard(failing)({"type": "http", "path": "/", "headers": []}, None, send))
    assert sent[0]["status"] == 500
    assert "KeyError" in caplog.text
    assert text not in caplog.text


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_finishes_its_requests_then_stops_leaving_no_trace(stop):
    body = json.dumps({"text": "গোপন বাড়ী"}).encode()
    with serving() as server:
        with begin_post(server, 100):
            pass
        with begin_post(server, len(body)) as connection:
            for language in ("bn", "গোপন"):
                requests.get(f"{server.url}/v2/check", {"language": language, "text": "গোপন"})
            server.process.send_signal(stop)
            with pytest.raises(subprocess.TimeoutExpired):
                server.process.wait(0.5)
            connection.send(body)
            assert len(json.load(connection.getresponse())["findings"]) == 1
        assert server.process.wait(60) == 0
        assert server.process.stdout.read() == server.log.read_text() == ""
        assert list(server.home.iterdir()) == [server.log]


def test_open_starts_the_browser_on_the_page(tmp_path, monkeypatch):
    browser, opened = tmp_path / "browser", tmp_path / "opened"
    os.mkfifo(opened)
    browser.write_text(f'#!/bin/sh\necho "$1" > {opened}\n')
    browser.chmod(0o755)
    monkeypatch.setenv("BROWSER", str(browser))
    with serving("--open") as server:
        url = subprocess.check_output(["cat", opened], text=True, timeout=60)
        assert url == f"{server.url}/\n"


def test_bad_options_get_one_line(server, cli):
    for arguments, cause in (
        (("--port", server.port), "already in use"),
        (("--allow-origin", "editor.example"), "is not an origin"),
    ):
        result = cli("serve", *arguments)
        assert result.returncode == 2
        (line,) = result.stderr.splitlines()
        assert cause in line
