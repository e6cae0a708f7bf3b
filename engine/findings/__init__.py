"""The result model, its wording, and the working behind it."""
