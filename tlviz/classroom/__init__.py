"""A class's answers: counted for the wall, handed in as homework, or sent to a room."""
