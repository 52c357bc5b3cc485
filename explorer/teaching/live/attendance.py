"""Who has a place in a class, and who is there now."""

from collections import Counter

from explorer.teaching.live import limits


class Attendance:
    """Students go by the random names of their browsers. Its owner holds a lock for it."""

    def __init__(self) -> None:
        self._heard_at: dict[str, float] = {}
        # How many sockets each browser has open. Those that have one need not keep calling.
        self._lines = Counter[str]()

    def __contains__(self, browser: str) -> bool:
        return browser in self._heard_at

    def __len__(self) -> int:
        return len(self._heard_at)

    def admit(self, browser: str, now: float) -> bool:
        """Whether there is a place. A full class gives away that of the student longest gone."""
        if browser not in self and len(self) >= limits.STUDENTS:
            longest_gone = min(self._heard_at, key=self._heard_at.__getitem__)
            if now - self._heard_at[longest_gone] < limits.ABSENCE:
                return False
            self.dismiss(longest_gone)
        self._heard_at[browser] = now
        return True

    def dismiss(self, browser: str) -> None:
        self._heard_at.pop(browser, None)

    def dismiss_all(self) -> None:
        self._heard_at.clear()

    def connect(self, browser: str) -> None:
        self._lines[browser] += 1

    def disconnect(self, browser: str, now: float) -> None:
        self._lines -= Counter([browser])
        if browser in self:
            # It has gone, unless it has another socket or calls again.
            self._heard_at[browser] = now - limits.SILENCE

    def present(self, now: float) -> set[str]:
        return {
            browser
            for browser, heard_at in self._heard_at.items()
            if browser in self._lines or now - heard_at < limits.SILENCE
        }
