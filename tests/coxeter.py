"""Coxeter graphs and their fully commutative elements, with none of the engine's code."""

from functools import cache
from itertools import pairwise


def bonds(name):
    """For each generator, m(s, t) for each t that it does not commute with."""
    family = name.rstrip("0123456789")
    n = int(name[len(family) :])
    last = {"D": n - 1, "~C": n + 1}.get(family, n)
    edges = {(i, i + 1): 3 for i in range(1, last)}
    edges |= {
        "B": {(1, 2): 4},
        "D": {(-1, 2): 3},
        "~A": {(0, 1): 3, (0, n): 3},
        "~C": {(1, 2): 4, (n, n + 1): 4},
    }[family]
    graph = {}
    for (s, t), m in edges.items():
        graph.setdefault(s, {})[t] = graph.setdefault(t, {})[s] = m
    return graph


def _can_follow(word, s, graph):
    """Whether ws is reduced and fully commutative, if w is (Stembridge's criterion).

    Since the last s there must be two letters that do not commute with it, or else one across a
    4-bond that does not complete tsts.
    """

    def since_last(word, s):
        if s not in word:
            return None
        start = len(word) - word[::-1].index(s)
        return [place for place in range(start, len(word)) if word[place] in graph[s]]

    between = since_last(word, s)
    if between is None or len(between) != 1:
        return between != []
    t = word[between[0]]
    earlier = since_last(word[: between[0]], t)
    return graph[s][t] == 4 and (earlier is None or [word[place] for place in earlier] != [s])


def cartier_foata(word, graph):
    placed = []
    for s in word:
        placed.append((1 + max((r for r, t in placed if t == s or t in graph[s]), default=0), s))
    return tuple(s for _, s in sorted(placed))


@cache
def fully_commutative(name, longest):
    graph, found, layer = bonds(name), [], {()}
    while layer and len(min(layer)) <= longest:
        found += sorted(layer)
        longer = ((*w, s) for w in layer for s in graph if _can_follow(w, s, graph))
        layer = {cartier_foata(word, graph) for word in longer}
    return found


def reduced_words_by_moves(word, graph):
    """All reduced words of a word's element, by Tits's solution of the word problem."""
    found, seen = [word], {word}
    for w in found:
        for place, (s, t) in enumerate(pairwise(w)):
            if s == t:
                return reduced_words_by_moves(w[:place] + w[place + 2 :], graph)
            m = graph[s].get(t, 2)
            other = w[:place] + (t, s, t, s)[:m] + w[place + m :]
            if w[place : place + m] == (s, t, s, t)[:m] and other not in seen:
                seen.add(other)
                found.append(other)
    return seen
