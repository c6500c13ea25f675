"""The pages. The server keeps no state: a link and an action go in, a link and a view come out."""
