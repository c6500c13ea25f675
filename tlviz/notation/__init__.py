"""Text to engine values, and back. `docs/notation.md` lists what is read."""
