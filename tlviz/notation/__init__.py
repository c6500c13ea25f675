"""Text to engine values, and back. `docs/notation.md` lists what is read.

`reader.py` takes a text through four stages. None drops what it has not understood.

1. `containers/` finds the text inside a figure, JSON, a transcript or a sheet.
2. `spellings.py` says what each character is, and `tokens.py` cuts the text by it. `separators.py`
   finds the gaps that part a list, and `clauses.py` tells nodes from coefficients. `plain.py`
   takes a long plain list in one step.
3. `grammar.lark` makes one tree of the tokens.
4. `meaning.py` finds the words, diagrams and scalars in the tree, and `evaluation.py` works it out.
   `braids.py` finds a braid there.

A new way to write something known is a pattern in `spellings.py`. A new function, such as
`DyckWord(…)`, is a name there and a case in `constructors.py`. New syntax is a rule in the grammar.
"""
