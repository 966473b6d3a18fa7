"""Bengali in other letters, into Bengali script. A converter is imported on first use."""

# ruff: noqa: PLC0415


def from_bijoy(text: str) -> str:
    """`text`, taken as Bijoy (SutonnyMJ), in Unicode. Unicode Bengali and addresses in it stay."""
    from bnspell import bijoy

    return bijoy.from_bijoy(text)


def from_roman(text: str) -> str:
    """Bengali typed in Latin letters, in Bengali script. Addresses and other characters stay."""
    from bnspell import roman

    return roman.from_roman(text)
