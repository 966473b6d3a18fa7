"""Bengali in other letters, into Bengali script. Each converter is imported when it is first used."""

# ruff: noqa: PLC0415


def from_bijoy(text: str) -> str:
    """`text`, taken as Bijoy (SutonnyMJ), in Unicode. Unicode Bengali and addresses in it stay."""
    from bnspell import bijoy

    return bijoy.from_bijoy(text)
