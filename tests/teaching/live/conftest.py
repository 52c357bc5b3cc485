import pytest

from explorer.teaching.live.rooms import Rooms


class Clock:
    now = 1000.0

    def __call__(self):
        return self.now


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def rooms(clock):
    return Rooms(clock)


@pytest.fixture
def room(rooms):
    return rooms.led_with(rooms.start())


@pytest.fixture
def seats(rooms, room):
    return [rooms.join(room.code, f"browser {number}", "school") for number in range(4)]
