"""The HTTP front end: a JSON API, the LanguageTool protocol and a page. Start at `app`."""
