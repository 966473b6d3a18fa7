from bnspell.cli.main import main

main()
