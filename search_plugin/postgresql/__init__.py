"""Our stemming for PostgreSQL's text search, from its stock dictionary templates alone.

`affixes` is an Ispell dictionary of the regular forms. `export` adds a list of the forms that it
would get wrong, and writes the files and the SQL.
"""
