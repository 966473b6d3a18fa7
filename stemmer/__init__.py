"""Bengali words as index terms."""
