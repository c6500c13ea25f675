"""Link states, which are halves of diagrams, and the modules that they span."""
