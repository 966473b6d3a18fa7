"""Bengali text as characters: normalising, tokenising and sound. Knows no words."""
