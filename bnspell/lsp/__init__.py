"""The language server: an adapter from the one pipeline to editors. Start at `server`.

An open `document` keeps its `text`, the blocks that `reading` finds in it, and the findings of
their `parts`, so that an edit costs only what it touches. `setups` holds the settings and words.
`diagnostics`, `actions` and `hover` put the results into the protocol's terms.
"""
