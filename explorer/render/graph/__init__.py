"""The graph of generations, as DOT and in words."""

from explorer.render.graph.drawing import Drawing, draw_generations
from explorer.render.graph.family import MOST_ABREAST, Extent
from explorer.render.graph.words import describe

__all__ = ["MOST_ABREAST", "Drawing", "Extent", "describe", "draw_generations"]
