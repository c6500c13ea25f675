"""Products of the paper's diagrams, which have no decoration (Figures 8 and 10).

Nodes go by their numbers in `Diagram.places`.
"""

from tlviz.engine.coxeter.word import Word
from tlviz.engine.diagrams.diagram import Diagram, Product, from_places
from tlviz.engine.diagrams.types import CoxeterType


def plain_word_product(word: Word, type: CoxeterType) -> Product:
    """Start from the identity, and put each simple diagram under the product so far."""
    k = type.strands
    places = [*range(k, 2 * k), *range(k)]
    loops = 0
    for letter in word:
        # The cup of d_i joins whatever ended at i′ and (i+1)′, and its cap takes their place.
        right = k + letter
        left = right - 1
        a, b = places[left], places[right]
        if a == right:
            loops += 1
        else:
            places[a], places[b] = b, a
            places[left], places[right] = right, left
    return Product(from_places(places, type), loops)


def plain_concatenate(top: Diagram, bottom: Diagram) -> Product:
    """Follow each strand from an outer face until it comes out again. What is left is loops."""
    upper, lower, k = top.places, bottom.places, top.type.strands
    places = [-1] * (2 * k)
    unvisited = set(range(k))  # the nodes at which the two boxes meet
    for start in range(2 * k):
        if places[start] < 0:
            in_top = start < k
            end = upper[start] if in_top else lower[start]
            while (end >= k) == in_top:  # the strand has reached the other box
                unvisited.remove(end % k)
                end = lower[end - k] if in_top else upper[end + k]
                in_top = not in_top
            places[start], places[end] = end, start
    loops = 0
    while unvisited:
        loops += 1
        first = node = unvisited.pop()
        while True:
            unvisited.remove(lower[node])
            node = upper[lower[node] + k] - k
            if node == first:
                break
            unvisited.remove(node)
    return Product(from_places(places, top.type), loops)
