"""Real search servers on 127.0.0.1, for the tests and for measuring.

`fetching` gets their jars with Maven, `servers` starts and stops them, and `clients` does to them
what docs/search-engines.md tells a user to do.
"""
