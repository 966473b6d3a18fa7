import json
import zipfile

import conllu
import pytest
import streamparser
from hypothesis import given
from hypothesis import strategies as st

from bnspell import Tagger
from bnspell.documents import blocks_of
from bnspell.documents.readers import plain
from bnspell.formats import sentence_formats
from bnspell.formats.tagged_text import tagged_sentences

TEXT = "ড. রহমান কাজ না করে\nবাড়ি ফিরছিল।\n\nআমিও যাব না, abc $ /।\n"
TAGGER = Tagger()


def test_conllu(cli):
    first, second = conllu.parse(cli("tag", stdin=TEXT).stdout)
    assert first.metadata["text"] == "ড. রহমান কাজ না করে বাড়ি ফিরছিল।"
    assert (first.metadata["newdoc id"], second.metadata["sent_id"]) == ("<stdin>", "2")
    verb = first[-2]
    assert (verb["form"], verb["lemma"], verb["upos"]) == ("ফিরছিল", "ফেরা", "VERB")
    assert verb["feats"]["Aspect"] == "Prog"
    assert verb["misc"] == {"Root": "ফের", "SpaceAfter": "No"}
    phrase = first.filter(misc__VerbPhrase="4-6")
    assert [word["form"] for word in phrase] == ["কাজ", "না", "করে"]
    assert phrase[0]["misc"]["VerbPhraseLemma"] == "কাজ করা"
    assert phrase[0]["misc"]["VerbPhrasePolarity"] == "Neg"


def test_apertium_stream(cli):
    stream = cli("tag", "-", "--format", "apertium", stdin=TEXT).stdout
    assert " ^ফিরছিল/ফের<vblex><past><cnt><p3><infml>$^।/।<sent>$\n" in stream
    assert r"^abc/*abc$ ^\$/\$<sym>$ ^\//\/<punct>$" in stream
    units = {unit.wordform: unit.readings for unit in streamparser.parse(stream)}
    ((pronoun, clitic),) = units["আমিও"]
    assert (pronoun.baseform, clitic.baseform, clitic.tags) == ("আমি", "ও", ["enc"])


def test_json(cli, tmp_path):
    (tmp_path / "a.txt").write_text(TEXT, "utf-16", newline="\r\n")
    first, second = json.loads(cli("tag", "a.txt", "--format", "json").stdout)
    assert (second["file"], first["line"], second["line"]) == ("a.txt", 1, 4)
    assert all(first["text"][w["start"] : w["end"]] == w["text"] for w in first["words"])
    (phrase,) = second["verb_phrases"]
    assert [word["text"] for word in second["words"][phrase["start"] : phrase["end"]]] == [
        "যাব",
        "না",
    ]
    assert (phrase["lemma"], phrase["features"]["Polarity"]) == ("যাওয়া", "Neg")


def test_lines_and_paragraphs_end_sentences(cli, tmp_path):
    assert len(conllu.parse(cli("tag", "--lines", stdin=TEXT).stdout)) == 3
    body = "".join(f"<w:p><w:r><w:t>{text}</w:t></w:r></w:p>" for text in ("খবর", "সে এল।"))
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    with zipfile.ZipFile(tmp_path / "a.docx", "w") as docx:
        docx.writestr(
            "word/document.xml",
            f'<w:document xmlns:w="{namespace}"><w:body>{body}</w:body></w:document>',
        )
    sentences = conllu.parse(cli("tag", "a.docx").stdout)
    assert [each.metadata["text"] for each in sentences] == ["খবর", "সে এল।"]


def test_bad_files_are_named_and_the_rest_is_tagged(cli, tmp_path):
    (tmp_path / "english.txt").write_text("Nothing here. Or here.")
    (tmp_path / "own.txt").write_text("টুইটারু বন্ধু", "utf-8")
    files = ("missing.txt", "english.txt", "-")
    result = cli("tag", *files, "--words", "own.txt", "--format", "json", stdin="টুইটারুরা")
    assert result.returncode == 2
    assert [line.split(": ")[1] for line in result.stderr.splitlines()] == list(files[:2])
    ((word,),) = (sentence["words"] for sentence in json.loads(result.stdout))
    assert (word["lemma"], word["guessed"]) == ("টুইটারু", False)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_pieces_do_not_change_the_result(line_end):
    text = (TEXT * 3).replace("\n", line_end)
    whole = list(tagged_sentences(blocks_of(text), TAGGER))
    assert [sentence.line for sentence in whole] == [1, 4, 5, 8, 9, 12]
    assert list(tagged_sentences(plain.read(iter(text)), TAGGER)) == whole


def test_endless_text_without_a_stop_still_streams():
    def pieces():
        while True:
            yield "abcdefghijklmnopqrstuvwxyz " * 1000

    assert len(next(tagged_sentences(plain.read(pieces()), TAGGER)).text) < 200_000


@given(st.lists(st.sampled_from([*"া্ \t\n\r\u202f\u2028\u200b|=_#^$/\\<।.", "করে", "না", "😀"])))
def test_any_text_makes_readable_output(parts):
    for sentence in tagged_sentences(blocks_of("".join(parts)), TAGGER):
        (parsed,) = conllu.parse(sentence_formats.conllu(sentence, 1))
        assert [word["form"] for word in parsed] == [word.text for word in sentence.words]
        bare = sentence_formats.apertium_stream(sentence).replace("\\\\", "")
        assert bare.count("^") - bare.count("\\^") == len(sentence.words)


def test_a_verb_with_its_ending_set_off():
    (sentence,) = tagged_sentences(blocks_of("কাজ করা’র সময় পাব না"), TAGGER)
    assert sentence.words[1].analysis.lemma == "করা"
    assert sentence.verb_phrases[-1].analysis.word.endswith("পাব না")
