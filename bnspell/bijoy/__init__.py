"""Bijoy (SutonnyMJ), the font encoding that puts Bengali glyphs on the codes of Windows-1252.

`glyphs` is the encoding and `decoding` reads it. `stretches` tells Bijoy from English, by the
`evidence` of each word.
"""

from bnspell.bijoy.conversion import (
    Converted,
    bijoy_spans,
    convert_mixed,
    convert_stretches,
    from_bijoy,
)

__all__ = ["Converted", "bijoy_spans", "convert_mixed", "convert_stretches", "from_bijoy"]
