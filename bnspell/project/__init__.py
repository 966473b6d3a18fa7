"""A project's settings, and which of its files are to be checked. Start at `Project`."""

from bnspell.project.patterns import bad_patterns
from bnspell.project.project import Project
from bnspell.project.settings import Settings
from bnspell.project.settings_file import SETTINGS_NAMES, SettingsError

__all__ = ["SETTINGS_NAMES", "Project", "Settings", "SettingsError", "bad_patterns"]
