"""Equations typeset, judged, drawn as trees and worked through."""
