"""The `bnspell` command. `main` finds the subcommands; each has a module of its own."""
