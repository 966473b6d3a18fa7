"""Bengali text as characters: normalising and sound. Knows no words."""
