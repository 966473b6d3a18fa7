"""The dictionary for cspell, which knows no suffix rules. Start reading at `package`."""
