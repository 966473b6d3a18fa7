"""What the readers of zipped documents share, and writing such documents back."""
