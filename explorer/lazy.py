"""A property that is worked out when first read, on an object that sessions share."""

from collections.abc import Callable
from typing import Generic, TypeVar, cast

Owner = TypeVar("Owner")
Value = TypeVar("Value")


class shared_property(Generic[Owner, Value]):
    """For a value whose identity matters: threads that race for it all get the first one made.

    `functools.cached_property` gives each its own from Python 3.12, and before that makes every
    instance of the class wait for one lock. It serves where any equal value will do.
    """

    def __init__(self, make: Callable[[Owner], Value]) -> None:
        self._make = make

    def __get__(self, instance: Owner, owner: type | None = None) -> Value:
        if instance is None:
            return cast(Value, self)
        made = self._make(instance)
        return cast(Value, vars(instance).setdefault(self._make.__name__, made))
