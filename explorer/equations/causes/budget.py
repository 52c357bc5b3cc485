"""Bounds the search, so that it answers quickly whatever the model."""

# A step is about one look at one variable or number.
STEPS = 2_000_000


class OutOfStepsError(Exception):
    pass


class Budget:
    def __init__(self) -> None:
        self._left = STEPS

    def spend(self, steps: int) -> None:
        self._left -= steps
        if self._left < 0:
            raise OutOfStepsError
