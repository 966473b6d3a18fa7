"""What an editor does with the server's answers, counted in UTF-16 as by default."""

import re


def offset(text, position):
    starts = [0, *(end.end() for end in re.finditer(r"\r\n?|\n", text))]
    start = starts[position["line"]]
    before = text[start:].encode("utf-16-le")[: 2 * position["character"]]
    return start + len(before.decode("utf-16-le"))


def marked(text, diagnostics):
    """Each diagnostic's code and the text that it underlines."""
    return [
        (
            each["code"],
            text[offset(text, each["range"]["start"]) : offset(text, each["range"]["end"])],
        )
        for each in diagnostics
    ]


def edited(text, workspace_edit):
    (change,) = workspace_edit["documentChanges"]
    result = text
    for edit in reversed(change["edits"]):
        start, end = (offset(text, edit["range"][side]) for side in ("start", "end"))
        result = result[:start] + edit["newText"] + result[end:]
    return result


def actions_on(editor, uri, diagnostic):
    point = tuple(diagnostic["range"]["start"][key] for key in ("line", "character"))
    return editor.actions(uri, point, point)


def run(editor, actions, title):
    (command,) = (each["command"] for each in actions if title in each["title"])
    editor.request(
        "workspace/executeCommand", command=command["command"], arguments=command["arguments"]
    )


def codes(diagnostics):
    return [each["code"] for each in diagnostics]
