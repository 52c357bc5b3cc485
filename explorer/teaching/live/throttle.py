"""Slows down whoever does something too often."""

from collections import deque

from explorer.teaching.live import limits
from explorer.teaching.live.limits import Rate


class Throttle:
    """It has no lock of its own, so its owner holds one."""

    def __init__(self, rate: Rate) -> None:
        self._rate = rate
        # The latest times for each name, with the name that was noted longest ago first.
        self._times: dict[str, deque[float]] = {}

    def note(self, name: str, now: float) -> None:
        times = self._times.pop(name, None) or deque(maxlen=self._rate.times)
        times.append(now)
        self._times[name] = times
        if len(self._times) > limits.THROTTLED:
            del self._times[next(iter(self._times))]

    def wait(self, name: str, now: float) -> float:
        """The seconds until this name is within the rate again."""
        times = self._times.get(name)
        if times is None or len(times) < self._rate.times:
            return 0
        return max(0, times[0] + self._rate.seconds - now)
