"""Circles in a directed graph, found in linear time and without recursion."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import TypeVar

Vertex = TypeVar("Vertex", bound=Hashable)


def knots(edges: Mapping[Vertex, Sequence[Vertex]]) -> Iterator[set[Vertex]]:
    """Each group of vertices that all lead to one another (Kosaraju's algorithm)."""
    backwards = defaultdict(list)
    for vertex, targets in edges.items():
        for target in targets:
            backwards[target].append(vertex)
    unassigned = set(edges)
    for root in reversed(_by_finishing_time(edges)):
        if root not in unassigned:
            continue
        group = [root]
        unassigned.remove(root)
        for vertex in group:
            for source in backwards[vertex]:
                if source in unassigned:
                    unassigned.remove(source)
                    group.append(source)
        if len(group) > 1 or root in edges[root]:
            yield set(group)


def _by_finishing_time(edges: Mapping[Vertex, Sequence[Vertex]]) -> list[Vertex]:
    finished, seen = [], set()
    for root in edges:
        stack = [] if root in seen else [(root, iter(edges[root]))]
        seen.add(root)
        while stack:
            vertex, targets = stack[-1]
            target = next((t for t in targets if t in edges and t not in seen), None)
            if target is None:
                finished.append(vertex)
                stack.pop()
            else:
                seen.add(target)
                stack.append((target, iter(edges[target])))
    return finished


def shortest_circle(
    start: Vertex, knot: set[Vertex], edges: Mapping[Vertex, Sequence[Vertex]]
) -> list[Vertex]:
    """A path from `start` back to itself, with `start` at both ends."""
    came_from: dict[Vertex, Vertex] = {}
    queue = deque([start])
    while start not in came_from:
        vertex = queue.popleft()
        for target in edges[vertex]:
            if target in knot and target not in came_from:
                came_from[target] = vertex
                queue.append(target)
    path = [start, came_from[start]]
    while path[-1] != start:
        path.append(came_from[path[-1]])
    return path[::-1]
