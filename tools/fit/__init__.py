"""Fitting the general weights of the checker to texts and to known errors. No word is kept."""
