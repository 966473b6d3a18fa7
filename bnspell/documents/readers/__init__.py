"""A reader for each type of file. `file_types` lists them, and imports one when it is needed."""
