"""The graph of generations, as DOT and in words."""

from explorer.render.generations.drawing import Drawing, draw_generations
from explorer.render.generations.family import SMALL_MODEL, Extent
from explorer.render.generations.words import describe

__all__ = ["SMALL_MODEL", "Drawing", "Extent", "describe", "draw_generations"]
