"""In these samples কোড is always syntax or a key, and □ is what stands for a placeholder."""

import io
import json
import subprocess
from xml.etree import ElementTree

import pytest
import yaml

from bnspell.documents import Document, DocumentError, NoBengaliError, UnsafeEditError, blocks_of
from bnspell.documents.editing import rewrite
from tests.documents.test_edits import fixed
from tests.documents.test_markup import texts

PO = r"""# কোড
msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Last-Translator: কোড\n"
"Plural-Forms: nplurals=2; plural=n != 1;\n"

#, c-format
msgctxt "কোড"
msgid "_File %s"
msgstr ""
"ফা_ইল কার"
"নে \"%s\""

msgid ""
"%d book"
msgid_plural "%d books"
msgstr[0] "%dটি <b>বই</b>য়ের"
msgstr[1] "এক\nদুই"

# bnspell: ignore-next
msgid "a"
msgstr "কোড"

#~ msgid "b"
#~ msgstr "কোড"
"""
ANDROID = r"""<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE resources [<!ENTITY app "এক">]>
<resources xmlns:xliff="x">
  <!-- কোড -->
  <string name="কোড">&app; মা\'র <b>দেশ</b>ের
      <xliff:g example="কোড">কোড</xliff:g> %1$s\n\u0995&#2494;</string>
  <string name="b"><![CDATA[<i>দুই</i>টি]]></string>
  <plurals name="c"><item>"তিন"</item><item>&lt;b>চার&lt;/b></item></plurals>
</resources>
"""
YAML = """\
# কোড
কোড: &a এক  # কোড
"কোড ": !t 'মা''র %{n}'
list:
  - [দুই, {কোড: "\\u09a4িন\\
      টি"}]
  - >-  # কোড
    চার
    পাঁচ

    ছয়
  - |
    সাত
    আট
  # bnspell: ignore-next
  - কোড
"""
LATEX = r"""\documentclass[a4paper]{article}
\usepackage{polyglossia} % কোড
\begin{document}
\section[এক]{দুই}\label{কোড}
\textbf{দেশ}ের {\bn কথা}\footnote{তিন} \cite{কোড} ৫\%~হার $x \text{চার}$
বই% কোড
  টি \href{কোড}{পাঁচ} \verb|কোড| ``ছয়''

\begin{verbatim}
কোড
\end{verbatim}
\begin{tabular}{|l|l|} সাত & আট \end{tabular}
% bnspell: off
\begin{itemize}\item কোড \end{itemize}
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("file_type", "source", "expected"),
    [
        ("po", PO, ['ফাইল কারনে "□"', "□টি বইয়ের", "এক\nদুই"]),
        ("po", 'msgid "a"\nmsgstr "\\340\\246\\225\\xe0\\xa6\\xbe&জ"', ["কাজ"]),
        ("json", '{"কোড" : ["\\u098f\\u0995 {{n}}", 1, {"a": "দুই\\n{কোড}"}]}', ["এক □", "দুই\n□"]),
        ("json", '// bnspell: ignore-next\n["কোড", /* কোড */ "৫০% ছাড়"]', ["৫০% ছাড়"]),
        ("json", '"{n, plural, one {বই} other {# খাতা}}"', ["□বই□□ খাতা□"]),
        ("properties", "# কোড\nকোড\\ কোড = \\u098f\\\n   ক {0}\n!কোড\nb:&দুই", ["এক □", "দুই"]),
        ("yaml", YAML, ["এক", "মা'র □", "দুই", "তিনটি", "চার পাঁচ", "ছয়", "সাত\nআট"]),
        ("xml", ANDROID, ["এক", "□ মা'র দেশের □ □\nকা", "দুইটি", "তিন", "চার"]),
        ("xml", '<a id="কোড" hint="এক"><p>দুই</p><p>তিন<x/>চার</p></a>', ["এক", "দুই", "তিন□চার"]),
        ("csv", 'এক, দুই,"তিন, ""চার"""\n,পাঁচ', ["এক", "দুই", 'তিন, "চার"', "পাঁচ"]),
        ("xml", '<x><q>এক</q><a>দুই</a><p><a href="">দেশ</a>ের</p></x>', ["এক", "দুই", "দেশের"]),
        ("csv", "a;b\nএক, দুই;তিন", ["a", "b", "এক, দুই", "তিন"]),
        ("csv", '"এক,দুই\nতিন', ['"এক', "দুই", "তিন"]),
        ("tsv", "এক, দুই\tতিন", ["এক, দুই", "তিন"]),
        (
            "latex",
            LATEX,
            ["এক", "দুই", "দেশের কথা □ ৫%\u00a0হার □ বইটি পাঁচ □ “ছয়”", "তিন", "চার", "সাত", "আট"],
        ),
        ("latex", "এক $ দুই\n\n\\begin{verbatim} তিন $", ["এক $ দুই", "তিন $"]),
    ],
    ids=lambda value: value if len(value) < 11 and isinstance(value, str) else "",
)
def test_blocks(file_type, source, expected, line_end):
    assert texts(source.replace("\n", line_end), file_type) == expected


@pytest.mark.parametrize("source", [PO, ANDROID, LATEX, '{"কোড": "\\u098f\\u0995"}'], ids=len)
def test_a_type_is_known_by_how_it_begins(source):
    assert texts(source, None)
    assert "কোড" not in "".join(texts(source, None))


def test_a_word_across_two_strings_has_its_place_in_the_file():
    block = next(blocks_of(PO, "po"))
    start = block.text.index("কারনে")
    place = block.place(start, start + 5)
    assert (PO[place.start : place.end], place.line, place.column) == ('কার"\n"নে', 12, 8)


def test_gettext_reads_a_fixed_catalogue(need, tmp_path):
    (tmp_path / "a.po").write_text(fixed(PO, "po", "ফাইল কারনে", 'ফাইল "কারণে"'), "utf-8")
    subprocess.run([need("msgfmt"), "--check", "a.po"], cwd=tmp_path, check=True)
    assert 'ফা_ইল "কারণে" "%s"'.encode() in (tmp_path / "messages.mo").read_bytes()


@pytest.mark.parametrize("escaped", [True, False])
@pytest.mark.parametrize(
    ("file_type", "dump", "load"),
    [
        ("json", lambda value, escaped: json.dumps(value, ensure_ascii=escaped), json.loads),
        (
            "yaml",
            lambda value, escaped: yaml.dump(value, allow_unicode=not escaped),
            yaml.safe_load,
        ),
    ],
)
def test_a_fix_is_written_as_the_file_writes(file_type, dump, load, escaped):
    old, new = ({"কারনে": f"😀 এই {word} %s"} for word in ("কারনে", "কারণেই"))
    result = fixed(dump(old, escaped), file_type, "কারনে", "কারণেই")
    assert (load(result), result) == (new, dump(new, escaped))


@pytest.mark.parametrize(
    ("file_type", "source", "new", "expected"),
    [
        ("properties", "a=\\u09A8\\u09BE", "ণা", "a=\\u09A3\\u09BE"),
        ("po", 'msgid "a" msgstr "&না"', "ণা", 'msgid "a" msgstr "&ণা"'),
        ("yaml", "a: 'না'", "না'র", "a: 'না''র'"),
        ("xml", "<a>&#x9a8;&#x9be;</a>", "ণা&", "<a>&#x9a3;&#x9be;&amp;</a>"),
        ("csv", '"না"', '"না",', '"""না"","'),
        ("latex", "\\emph{না}", "না%", "\\emph{না\\%}"),
    ],
)
def test_escapes(file_type, source, new, expected):
    assert fixed(source, file_type, "না", new) == expected


def test_android_gets_its_apostrophe_escaped():
    result = fixed("<resources><string>মার</string></resources>", "xml", "মার", "মা'র")
    assert ElementTree.fromstring(result)[0].text == "মা\\'র"


@pytest.mark.parametrize(
    ("file_type", "source", "new"),
    [
        ("yaml", "a: না", "না: না"),
        ("yaml", "[না]", "না, না"),
        ("csv", "না,a", "না,"),
        ("json", '"না"', "%s"),
        ("po", 'msgid "a" msgstr "&না"', ""),
        ("xml", "<a><![CDATA[না]]></a>", "]]>"),
    ],
)
def test_what_would_change_the_structure_is_refused(file_type, source, new):
    with pytest.raises(UnsafeEditError):
        fixed(source, file_type, "না", new)


@pytest.mark.parametrize(
    ("suffix", "source", "cause"),
    [
        (".json", '{"a": "এক,\n"b": 1}', "JSON at line 1, column 11"),
        (".json", "{'a': 'এক'}", "JSON at line 1, column 8"),
        (".po", 'msgid "a"\nmsgstr এক', "catalogue at line 2, column 8"),
        (".yaml", "a: 'এক", "YAML at line 1"),
        (".yaml", "[" * 2000 + "এক", "deeper|depth"),
        (".xml", "<a>এক</b>", "XML at line 1"),
        (".xml", "<a>" * 2000 + "এক", "deeper"),
        (".tex", "{" * 2000 + "এক", "deeper"),
    ],
    ids=lambda value: value[:20],
)
def test_a_fault_is_named(suffix, source, cause):
    with pytest.raises(DocumentError, match=cause):
        list(Document(io.BytesIO(source.encode()), suffix).blocks())


def test_a_faulty_file_in_another_language_only_lacks_bengali():
    with pytest.raises(NoBengaliError):
        list(Document(io.BytesIO(b"a: @template"), ".yaml").blocks())


def test_entities_are_not_expanded():
    nested = "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(12))
    source = f'<!DOCTYPE a [<!ENTITY a0 "x">{nested}]><a>এক &a12;</a>'
    assert texts(source, "xml")[-1] == "এক □"


@pytest.mark.parametrize(
    ("suffix", "data", "added"),
    [
        (".properties", b"# caf\xe9\na=\\u0995", b"\\u0996"),
        (".html", b"<meta charset=latin1>\xe9\x81<p>&#2453;", b"&#2454;"),
    ],
)
def test_a_western_file_keeps_its_encoding(suffix, data, added):
    *_, block = Document(io.BytesIO(data), suffix).blocks()
    assert rewrite(data, block.edits(0, 1, "কখ"), suffix) == data + added
