"""Engine values as shapes in the plane. Every picture is described here, once."""
