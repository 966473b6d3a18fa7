"""Word documents for the tests to send."""

import io

import docx


def document(*paragraphs, font=None):
    """A paragraph is its runs, of which every second one is bold."""
    made, data = docx.Document(), io.BytesIO()
    for runs in paragraphs:
        paragraph = made.add_paragraph()
        for place, text in enumerate(runs):
            run = paragraph.add_run(text)
            run.bold, run.font.name = place % 2 == 1, font
    made.save(data)
    return data.getvalue()


def runs_in(data):
    return [[run.text for run in each.runs] for each in docx.Document(io.BytesIO(data)).paragraphs]
