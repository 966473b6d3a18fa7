"""Accuracy and speed, each in one command. docs/measurements.md has the methods and the figures."""
