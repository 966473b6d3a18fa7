"""Whole files over HTTP."""

import io
import json
import random
import zipfile

import psutil
import pytest
import requests

from bnspell.server import limits
from tests.server.documents import document, runs_in


@pytest.fixture
def send(server):
    def post(route, name, data, status=200, **options):
        response = requests.post(
            f"{server.url}/api/v1/file/{route}",
            files={"file": (name, data)},
            data={"options": json.dumps(options, ensure_ascii=False)} if options else {},
        )
        assert response.status_code == status, response.text
        return response

    return post


def test_findings_have_their_places_in_the_file(send):
    page = "<p title='x'>ঠিক</p>\n<p>আমি <b>বাড়ী</b> যাব।</p>"
    (found,) = send("proofread", "a.html", page.encode("utf-16"), limit=1).json()["findings"]
    assert page[found["start"] : found["end"]] == found["word"] == "বাড়ী"
    assert (found["line"], found["column"], found["suggestions"]) == (2, 11, ["বাড়ি"])
    assert send("proofread", "a.html", page.encode(), words=["বাড়ী"]).json() == {"findings": []}


def test_the_type_can_be_named(send):
    text = "আমি `বাড়ী` যাব।".encode()
    assert len(send("proofread", "a.txt", text).json()["findings"]) == 1
    assert send("proofread", "a.txt", text, type="markdown").json()["findings"] == []


def test_a_corrected_document_keeps_its_formatting(send):
    response = send("correct", "C:\\লেখা\\খসড়া.docx", document(["আমি ", "বাড়ী", " যাব ।"]))
    assert runs_in(response.content) == [["আমি ", "বাড়ি", " যাব।"]]
    assert response.headers["bnspell-changes"] == "2"
    assert response.headers["content-disposition"].endswith(requests.utils.quote("খসড়া.docx"))


def test_convert(send):
    old = document(["Avwg ", "evsjvq", " Mvb MvB"], font="SutonnyMJ")
    assert send("read", "a.docx", old).json()["has_bijoy"]
    new = send("convert", "a.docx", old, **{"from": "mixed"}).content
    assert runs_in(new) == [["আমি ", "বাংলায়", " গান গাই"]]
    assert not send("read", "a.docx", new).json()["has_bijoy"]
    roman = send("convert", "a.html", b"<p>ami bhat khai</p>", **{"from": "roman"}).content
    assert roman == "<p>আমি ভাত খাই</p>".encode()
    sadhu = "# তাহারা গিয়াছিল\r\n".encode()
    assert (
        send("convert", "a.md", sadhu, **{"from": "sadhu"}).content == "# তারা গিয়েছিল\r\n".encode()
    )


def test_an_editor_reads_blocks_and_writes_some_back(send):
    old = document(["এক ", "বড়", " নদী"], ["আমি ", "বাড়ী", " যাব।"])
    assert send("read", "a.docx", old).json()["blocks"] == ["এক বড় নদী", "আমি বাড়ী যাব।"]
    new = send("write", "a.docx", old, blocks={1: "কাল আমি বাড়ি যাব <না>।"}).content
    assert runs_in(new) == [["এক ", "বড়", " নদী"], ["কাল আমি ", "বাড়ি", " যাব <না>।"]]
    assert send("write", "a.docx", old, blocks={}).content == old


def test_a_change_that_would_harm_the_markup_is_refused(send):
    text = "এক\n\nদুই `code` তিন".encode()
    detail = send("write", "a.md", text, 422, blocks={0: "চার", 1: "দুই তিন"}).json()["detail"]
    assert detail.startswith("options.blocks.1: cannot be written")


def test_pictures_may_make_a_file_large_and_it_never_reaches_the_disk(send, server):
    data = io.BytesIO(document(["আমি বাড়ী যাব।"]))
    with zipfile.ZipFile(data, "a") as archive:
        archive.writestr("word/media/photo.png", random.Random(0).randbytes(3 * limits.BODY_BYTES))
    process = psutil.Process(server.process.pid)
    send("proofread", "a.docx", document(["বাড়ী"]))
    before = process.io_counters().write_chars
    assert len(send("proofread", "a.docx", data.getvalue()).json()["findings"]) == 1
    assert process.io_counters().write_chars - before < limits.BODY_BYTES


@pytest.mark.parametrize(
    ("route", "data", "options", "cause"),
    [
        ("proofread", b"Only English", {}, "a.txt: has no Bengali"),
        ("correct", b"", {}, "is empty"),
        ("read", b"%PDF-1.4", {}, "is a PDF"),
        ("read", b"PK\x03\x04broken", {}, "damaged"),
        ("proofread", "ক".encode(), {"limt": 1}, "options.limt"),
        ("proofread", "ক".encode(), {"type": "pdf"}, "markdown"),
        ("convert", "ক".encode(), {}, "options.from"),
        ("write", "ক".encode(), {"blocks": {1: ""}}, "only 1"),
    ],
    ids=range(8),
)
def test_refusals(send, route, data, options, cause):
    assert cause in send(route, "a.txt", data, 422, **options).json()["detail"]


def test_too_much_prose_is_refused(send):
    detail = send("correct", "a.txt", b"a " * limits.FILE_CHARACTERS, 413).json()["detail"]
    assert str(limits.FILE_CHARACTERS) in detail


@pytest.mark.parametrize(
    ("request_", "status"),
    [
        ({"json": {}}, 422),
        ({"files": {"other": ("a.txt", b"")}}, 422),
        ({"files": {"file": (None, "text")}}, 422),
        ({"files": {"file": ("a.txt", b"")}, "data": {"options": "{"}}, 422),
        ({"data": b"--x", "headers": {"Content-Type": "multipart/form-data"}}, 400),
        ({"data": b"junk", "headers": {"Content-Type": "multipart/form-data; boundary=x"}}, 400),
    ],
)
def test_malformed_forms(server, request_, status):
    response = requests.post(f"{server.url}/api/v1/file/read", **request_)
    assert response.status_code == status
    assert response.json()["detail"]
    assert server.log.read_text() == ""
