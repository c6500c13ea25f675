"""Every spelling that is read. A character that is not here is an error."""

import re
import unicodedata

SUBSCRIPTS, SUPERSCRIPTS = "₀₁₂₃₄₅₆₇₈₉", "⁰¹²³⁴⁵⁶⁷⁸⁹"
DIGITS = str.maketrans(SUBSCRIPTS + SUPERSCRIPTS, "0123456789" * 2)

# Characters that are read as plainer ones. So are all dashes, spaces, styled letters and digits.
LOOKALIKES = {
    "'": "′’‘‛ʼʹˊ´\N{COMBINING MACRON}\N{COMBINING OVERLINE}",
    "-": "−⁃─➖",
    "→": "←↔⟶⟷↦⟼⇒⇔⇄⇆➔➜➝➞➡∼",
    "·": "⋅∙•×∘✕",
    "*": "∗",
    "⊗": "⨂",
    "/": "÷⁄∕",
    '"': "“”„«»",
    "<": "⟨",
    ">": "⟩",
    "\n": "\r\x85\u2028\u2029",
    " ": "\N{VARIATION SELECTOR-16}\x1a",  # the second ends a DOS file
}
INVISIBLE = r"(?<=\d)[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]+(?=\d)"
BOLD_ONES = "𝟙𝟏𝟭"

_END = r"(?![A-Za-z])"
_FONT = (
    r"\\(?:(?:math|text|operator)(?:rm|sf|it|bf|tt|name|cal|normal|bbm?|ds)?|boldsymbol|bm|mbox)"
)


def styled(pattern: str) -> str:
    """A name, bare or in a LaTeX font."""
    return rf"(?:{pattern}|(?:{_FONT} ?\{{|\{{\\(?:rm|sf|it|bf) ) *(?:{pattern}) *\}})"


LETTER = r"[dsbeuhDSBEUHσ]"
_NAMED = styled(rf"{LETTER}|\\sigma")
_ID = styled(r"\\?[iI][dD](?:entity)?")
_WHOLE = r"[0-9]++(?:\.00?(?![0-9.]))?"  # a spreadsheet may write 3.0
_BRACED = rf"\{{ *{styled('[0-9]++')} *\}}"
SUBSCRIPT = rf"(?:_ *(?:[0-9]++|{_BRACED})|[{SUBSCRIPTS}]++)"
_UPRIGHT = r"\\(?:mathrm|operatorname|text)\{%s\}"  # every font would slow the start of a command
_JW = rf"(?:JW|{_UPRIGHT % 'JW'})"
_STRANDS = rf"(?:{SUBSCRIPT}|_[nk]{_END}|_\{{[nk]\}})"
_INDEX = rf"(?:{_WHOLE}|[{SUBSCRIPTS}]++|{_BRACED}|\[ *[0-9]++ *\]|\( *[0-9]++ *\))"
_BARRED_ONE = r"\\(?:overline|bar) ?(?:\{ *1 *\}|1)"
# A lone letter, which a generator may follow at once.
_ALONE = rf"(?:(?![^\W₀-₉⁰¹²³⁴-⁹])|(?={LETTER}[_0-9₀-₉]))"
_ENVIRONMENT = (
    r"\{(?:equation|align(?:ed|at)?|flalign|eqnarray|(?:display)?math|gather(?:ed)?|multline"
    r"|split|subequations|center|array|tabular|[pb]?matrix)\*?\}"
)
_SAGE_ARGUMENTS = r"\((?:[^()]|\((?:[^()]|\([^()]{0,99}\)){0,99}+\)){0,199}+\)"

# A copy from a PDF separates a letter from its subscript, by a space or even a line.
GENERATOR = rf"{_NAMED}[\s$]{{0,40}}+(?:_ *)?{_INDEX}"
# What a spreadsheet writes in a broken cell is not a comment: the row would vanish unnoticed.
COMMENT = r"#(?!N/A|NAME\?|[A-Z/0]{3,6}!).*"
SIZE = r"(?i:k *=|strands *[:=,]?) *[0-9]{1,9}(?=[ $\"]*+(?:[,;:\n)]|\Z))"

# A type may be written B4, B_4, Ã₃, affine A3 or \widetilde{C}_3.
TYPE = (
    r"[\s$]*+(?i:type +)?\$?(?:~|(?i:affine) +\$?|\\(?:wide)?tilde ?\{?)?(?P<letter>[A-Ia-eÃã])"
    rf"[\u0303~]?\}}? ?_?\{{?(?P<rank>[0-9{SUBSCRIPTS}]{{1,9}})\}}{{0,2}}[~$ ]{{0,9}}:(?!=)"
)
# These follow an edge. Each mark has a spelling that any keyboard has.
MARKS = {
    "•": r"[•●∙*]|\\bullet(?![a-z])",
    "▲": r"[▲▴^]|\\blacktriangle(?![a-z])",
    "○": r"[○◦∘o]|\\circ(?![a-z])",
    "△": r"[△▵ΔA]|\\(?:var)?triangle(?![a-z])",
    "■": r"[■▪◼]\ufe0f?|p|\\blacksquare(?![a-z])",
}
# The first character of a mark or a winding. By then `plain_characters` has turned • into ·.
MARK_STARTS = "(·*^oA\\●▲▴○◦△▵Δ■▪◼p"
WINDING = r"\( *([-+]?) *([0-9]+) *\)"
LOOP_OR_ORDER = rf"(?i)(?P<loop>loop)(?!s)|(?:ring|(?:left|right)[- ]first){_END}"

# Functions, by what they make of their argument. `constructors.py` has a case for each.
CONSTRUCTORS = {
    "edges": r"(?:TemperleyLieb|Brauer|Partition|Planar)?Diagram|SetPartition|PerfectMatching",
    "bipartition": r"Bipartition(?:NC)?",
    "identity": r"IdentityBipartition",
    "word": r"Diagram\.from_word",
    "permutation": r"Permutation|PermList",
    "dyck": r"DyckWord",
}

OPERATIONS = "flip|mirror|rotate|ptr|tensor"

# The tokenizer takes the first pattern that matches.
TOKENS = {
    "SPACE": r"[^\S\n\t]+",
    "QUANTUM": r"\[ *[0-9]+ *\]_(?:[qδ]|\\delta|\{(?:[qδ]|\\delta)\})",
    "OPEN": r"[(\[]|\\?\{(?!\\(?:rm|sf|it|bf) *\w+ *\})|<(?:bipartition:|block bijection:)"
    rf"|<(?![-=]+>)|\\l(?:brace|brack|angle){_END}",
    "CLOSE": rf"[)\]>]|\\?\}}|\\r(?:brace|brack|angle){_END}",
    "COMMA": r",",
    "SEMICOLON": r";",
    "LINE": r"\n|\\\\(?:\[[0-9.]+[a-z]{2}\])?",
    "ARROW": rf"→|<?(?:-{{1,3}}|=)>|\\(?:to|sim|(?:long)?(?:mapsto|(?:left)?rightarrow)){_END}",
    "MINUS": rf"-|{_FONT}\{{-+\}}",
    "PLUS": r"\+",
    "IDENTITY": "|".join(
        [
            rf"{_ID}(?:{_STRANDS}|[0-9]++|\([0-9]+\)|\(W\)|(?![A-Za-z_]))",
            rf"{styled('I')}(?:{_STRANDS}|{_ALONE})",
            rf"(?:{styled('1')}|{_FONT} ?1){_STRANDS}",
        ]
    ),
    "BOLD_ONE": rf"(?!\\(?:text|mathrm) ?\{{){_FONT} ?"
    r"(?:\{ *1 *\}|1(?![0-9]))|\{\\bf 1\}",
    "NUMBER": r"(?<![\w.])[1-9](?:\.[0-9]{1,30})?[eE]\+00?[0-5]\b"  # NumPy's 1.20E+01
    rf"|{styled(_WHOLE)}|(?:np|numpy)\.int[0-9]{{1,2}}\(-?[0-9]+\)",
    "BARRED": r"\\(?:overline|bar) ?(?:\{ *[0-9]+ *\}|[0-9])",
    "PRIME": rf"['`]|\^ ?\{{ ?(?:\\prime|') ?\}}|\^'|(?:\^ ?)?\\prime{_END}",
    "BARRED_GENERATOR": rf"{_NAMED}_?(?:\{{ *(?:{_BARRED_ONE}|1'|-1) *\}}|{_BARRED_ONE}|\[-1\])",
    "GENERATOR": rf"{GENERATOR}|(?:{LETTER}|[W$])\.[0-9]++",  # Magma's W.1
    # d^2_1 is typeset just as d_1^2 is.
    "GENERATOR_POWER": rf"{_NAMED} {{0,9}}(?:\^(?:-?[0-9]++|\{{ *-? *{styled('[0-9]++')} *\}})"
    rf"|⁻[{SUPERSCRIPTS}]++){SUBSCRIPT}",
    "POWER": r"(?:\^|\*\*) *(?:-?[0-9]++|\{ *-?[0-9]+ *\}|\( *-?[0-9]+ *\))"
    rf"|⁻?[{SUPERSCRIPTS}]+",
    "DOTS": rf"\. ?\.|[*·] ?[*·]|[…⋯]|\\[lc]?dots[bc]?{_END}",
    "TIMES": rf"[*·]|\\(?:cdot|times|ast|circ){_END}",
    "DIVIDE": rf"/(?!/)|\\div{_END}",
    "FRACTION": rf"\\[dt]?frac{_END}",
    "PROJECTOR": rf"{_JW}(?:{SUBSCRIPT}|[0-9]++| *\( *[0-9]++ *\))",
    "TRACE": rf"\\?[tT]r(?:ace)?{_END}|{_UPRIGHT % '[tT]r'}",
    # Without its bracket, such a word may be the heading of a column.
    "OPERATION": rf"(?:\\?(?:{OPERATIONS})|{_UPRIGHT % f'(?:{OPERATIONS})'})"
    r"(?=(?:\s|\\(?:left|[bB]igg?l?|[,!]))*+[(\[{])",
    "TENSOR": rf"[⊗@]|\\otimes{_END}",
    "STOP": r"\.",
    "BAR": r"\|",
    "TILDE": r"~",
    "COLON": r":(?!=)",
    "EQUALS": r"==?",
    "SIZE": rf"{SIZE}|on [0-9][0-9,]{{0,10}} strands?{_END}",
    "DELTA": rf"[δβ]|\\?delta|\\?beta{_END}",
    "BARE_D": rf"d{_ALONE}",
    "BARE_E": rf"{styled('e')}(?![A-Za-z0-9_])",
    "VARIABLE": rf"q{_ALONE}|x(?![\w]|\s*+[\w\\(\[{{])",  # an x between factors may mean times
    "SAGE_PARENT": r"(?:TemperleyLieb|Brauer|Partition|Planar)(?:Algebra|Diagrams)"
    rf"{_SAGE_ARGUMENTS}|(?:Permutations|SymmetricGroup)\([0-9]+\)",
    "FUNCTION": rf"(?:tlviz\.)?(?:{'|'.join(CONSTRUCTORS.values())})(?=\s*+\()",
    "SAGE_PREFIX": r"(?:TL|Pl|[TPB])_?(?=(?:(?:\\left)?\\?[(\[{] *){2})",  # T{{1, 2}, …}
    # What lies between two displayed formulas.
    "FORMULA_END": rf"(?:\\end{_ENVIRONMENT}|\\\]|\$\$(?=\s))\s*+(?=\\begin|\\\[|\$\$)",
    "QUOTE": r'"',
    "TAB": r"\t",
    "WIDE": rf"\\q?quad{_END}|&|\$ +\$",
    # Comments and typesetting, which do not change the value.
    "MARKUP": "|".join(
        [
            COMMENT,
            r"(?<![^\s}$])%.*|%(?!.)",
            r"\$|\\[,;:! ()\[\]]",
            rf"\\(?:left|right)\.|\\(?:left|right|[bB]igg?[lr]?|(?:display|text)style){_END}",
            r"\\begin\{(?:aligned|gathered)\}\[[tbc]\]",
            r"\\begin(?:\{(?:array|tabular)\}\{[lcr| ]+\}|\{alignat\*?\}\{[0-9]\})",
            rf"\\(?:begin|end){_ENVIRONMENT}|\\(?:nonumber|notag|hline|centering){_END}",
            r"\\(?:label|tag\*?|hspace\*?|(?:text)?color)\{[^{}]{0,99}\}",
            rf"(?:{_FONT}|\\(?:boxed|ensuremath))(?= ?\{{| [A-Za-z])",
            r"b_?(?=\{? ?(?:s[_^0-9₀-₉]|e\b))",  # the monomial b_w is the product along w
            # Python's wrappers, which leave their brackets.
            r"(?:(?:tlviz|np|numpy)\.)?(?:Heap|factor|frozenset|array|print)(?= *\()",
        ]
    ),
}

# The left side of d = … is a name, unless it is a formula. D1 = … is a name too, unless the right
# side uses D for its generators.
_FORMULA = (
    rf"(?:[dqxI]?{GENERATOR}|{LETTER}_[a-z](?={LETTER}))++\w*|\\?(?:delta|beta|tau)\w*"
    rf"|(?:{_ID}|{styled('[I1]')}){_STRANDS}?|{_JW}(?:{SUBSCRIPT}|[0-9]++)"
)
_LABEL = rf"D(?:[0-9]++|{SUBSCRIPT}) *=(?!=|(?s:.*)D[_0-9₀-₉])"
_WORD = (
    rf"(?:{_FONT}\{{[A-Za-z]{{1,9}}\}}_?\w?|(?![δβτ])\\?[^\W\d_][A-Za-z0-9_₀-₉]{{0,30}}+)"
    r"(?:\{\w{1,9}\})?(?:'|\^\{\(\w\)\})?"
)
_DEFINED = rf"{_WORD}[\s$&]*+(?::=|\\coloneqq)"
NAME = rf"{_LABEL}|{_DEFINED}|(?!{SIZE}|(?:{_FORMULA})[\s$&]*+=){_WORD}[\s$&]*+=(?![=>])"

# A start that may or may not be a size: n may count strands or generators, and S4 may be the group.
AMBIGUOUS_SIZE = r"n *= *[0-9]+ *[,;:\n]\s*+\S|S_?[0-9]+ *[:\n]\s*+s"

# Numbers in cells, some of which a spreadsheet has made into dates such as 1/2.
DATES = r"(?=.*[,;\t\n'])[0-9\s,;'\"/-]*"

# What to do about a spelling that is not read.
EXAMPLES = "Write edges as 1-2 3-1' 2'-3', a word as d1 d2, or a sum as δ d1 - [1-2 1'-2']."
KNOT_EXAMPLES = (
    "Write a braid as [1, -2, 1, -2] or σ1 σ2^-1, a PD code as [[1,5,2,4], …], or a name as 4_1."
)
IN_A_SHEET = "Each row needs two nodes, such as 3 and -1, or 3 and 1'."
STRAY_MARK = (
    "a mark stands straight after its edge, and a space after that, as in 1-2• 3-4. "
    "It needs a type that has it."
)
ADVICE = {
    r"τ|\\?tau": "Authors use τ for both δ and 1/δ², so write the value of a loop as δ.",
    r"(?i)(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b|(?<=[0-9])/[0-9]+(?![0-9 ])": (
        "If a spreadsheet made an edge into a date, give each node its own cell."
    ),
    r"(?:\\tl)?braid\b|BR\[|BraidGroup": "This is a braid. Use the Knots page, or tlviz jones.",
    r"PD\[": "This is a PD code. Use the Knots page, or tlviz jones.",
    r"(?:Weyl|Coxeter)Group|coxgroup": "Paste the command with its prompt and its answer.",
    r"\\in\b|∈": "Give a type or a size first, as in B3: s1 s2, or k = 4; d1 d2.",
    r"(?:\\tl)?state\b": "This is a link state. Use the States page.",
    r"\\tl\b": "Write a picture as in \\tl{1-2 1'-2'}.",
    r"(?i)jw": "Give a projector its number of strands, as in JW(3).",
    rf"(?i)\\?(?:{OPERATIONS})": "Write an operation as in flip(d1 d2), or d1 ⊗ d1.",
    r"√|\\?(?:sqrt|cos)": "Write δ here. Give its value with --delta, or beside the sum.",
    r"(?<=[\s,;])\\?[A-Za-z]\w{0,30} *:?=|(?:and|or)\b": (
        "This is a list of several things. Give one at a time."
    ),
    rf"{LETTER}_\{{?[a-z]": "Give each generator a number, as in d1.",
    r"(?:[xnαλ]|\\alpha|\\?lambda)(?![A-Za-z/])": "Write a product with *, and a loop as δ.",
    r"≠|\\neq?\b|!=": "Write an equation with =, and Multiply will say whether it holds.",
}

_PLAIN = {other: plain for plain, others in LOOKALIKES.items() for other in others}


def table_of(tokens: dict[str, str]) -> re.Pattern[str]:
    """One pattern, whose `lastgroup` is the first kind of token that matches."""
    return re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in tokens.items()))


def plain_characters(text: str) -> str:
    """The text with each lookalike replaced by one character, so that places stay the same."""
    text = text.replace("\r\n", " \n")
    return text.translate({ord(c): plain for c in set(text) if (plain := _plain(c)) != c})


def _plain(character: str) -> str:
    if character in _PLAIN or character.isascii():
        return _PLAIN.get(character, character)
    if character in SUBSCRIPTS or unicodedata.decomposition(character).startswith("<super>"):
        return character
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    kind = {"Pd": "-", "Zs": " ", "Cf": " "}.get(unicodedata.category(character))
    folded = unicodedata.normalize("NFKC", character)
    return kind or (folded if len(folded) == 1 else character)
