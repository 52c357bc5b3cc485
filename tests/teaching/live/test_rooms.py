from contextlib import suppress

import pytest

from explorer.teaching.live import limits
from explorer.teaching.live.room import ClassError
from explorer.teaching.live.rooms import WaitError
from tests.teaching.live.acts import CUBE, answer, send


def guess(rooms, browser, address="school"):
    with suppress(ClassError):
        rooms.join("AAAAAA", browser, address)


def test_only_the_key_leads_and_no_room_holds_it(rooms):
    key = rooms.start()
    room = rooms.led_with(key)
    assert len(key) >= 40
    assert key not in repr(vars(room))
    assert [rooms.led_with(wrong) for wrong in (room.code, key[:-1], "")] == [None] * 3


def test_a_browser_is_counted_once_however_it_types_the_code(rooms, room):
    for typed in (room.code, room.code.lower(), f" {room.code[:3]}-{room.code[3:]} "):
        rooms.join(typed, "one browser", "school")
    assert room.headcount().joined == 1


def test_classes_cannot_see_each_other(rooms, room, seats):
    other = rooms.led_with(rooms.start())
    stranger = rooms.join(other.code, "browser 0", "school")
    room.ask(CUBE)
    answer(seats, "1")
    assert stranger.view().poll is None
    assert other.headcount() == (1, 0, 1)
    with pytest.raises(ClassError):
        send(stranger, 1, "1")


def test_a_browser_that_guesses_must_wait_even_with_a_right_code(rooms, room, clock):
    for _ in range(limits.WRONG_CODES_PER_BROWSER.times):
        guess(rooms, "guesser")
    with pytest.raises(WaitError):
        rooms.join(room.code, "guesser", "school")
    rooms.join(room.code, "neighbour", "school")
    clock.now += limits.WRONG_CODES_PER_BROWSER.seconds
    rooms.join(room.code, "guesser", "school")
    assert room.has_seated("guesser")


def test_guesses_from_a_shared_address_delay_a_class_but_never_lock_it_out(rooms, room, clock):
    rooms.join(room.code, "early", "school")
    for number in range(limits.WRONG_CODES_PER_ADDRESS.times):
        guess(rooms, f"guesser {number}")
    rooms.join(room.code, "early", "school")
    rooms.join(room.code, "elsewhere", "home")
    students = [f"student {number}" for number in range(150)]
    for student in students:
        with pytest.raises(WaitError):
            rooms.join(room.code, student, "school")
    clock.now += limits.ADDRESS_DELAY
    for student in students:
        guess(rooms, f"guesser beside {student}")
        rooms.join(room.code, student, "school")
    assert room.headcount().joined == 152


def test_a_flood_of_empty_rooms_neither_evicts_a_class_nor_blocks_a_new_one(rooms, clock):
    on_a_break, waiting = rooms.start(), rooms.start()
    rooms.join(rooms.led_with(on_a_break).code, "student", "school")
    clock.now += 2 * limits.ABSENCE
    flood = []
    for _ in range(3 * limits.ROOMS):
        clock.now += 0.1
        rooms.led_with(waiting).view()
        flood.append(rooms.start())
    assert rooms.led_with(on_a_break)
    assert sum(rooms.led_with(key) is not None for key in flood) == limits.ROOMS - 2


def test_a_server_full_of_classes_in_use_refuses_another(rooms, clock):
    for _ in range(limits.ROOMS):
        rooms.join(rooms.led_with(rooms.start()).code, "student", "school")
    with pytest.raises(ClassError, match="already has"):
        rooms.start()
    clock.now += limits.ABSENCE
    assert rooms.led_with(rooms.start())


def test_a_full_room_gives_away_only_the_place_of_a_student_long_gone(rooms, room, clock):
    for number in range(limits.STUDENTS):
        rooms.join(room.code, str(number), "school")
    with pytest.raises(ClassError, match="full"):
        rooms.join(room.code, "late", "school")
    rooms.join(room.code, "0", "school")
    clock.now += limits.ABSENCE
    rooms.join(room.code, "late", "school")
    assert [room.has_seated(each) for each in ("late", "0", "1", "2")].count(False) == 1


def test_a_room_that_is_only_looked_at_expires(rooms, clock):
    key = rooms.start()
    room = rooms.led_with(key)
    seat = rooms.join(room.code, "student", "school")
    clock.now += limits.IDLE_ROOM
    room.view()
    assert not seat.view().has_ended
    clock.now += 1
    assert seat.view().has_ended
    assert rooms.led_with(key) is None
    with pytest.raises(ClassError, match="No class"):
        rooms.join(room.code, "student", "school")


def test_only_a_ticket_that_the_server_gave_readmits(rooms, room, seats):
    ticket = rooms.ticket_for(seats[0])
    assert rooms.readmit(ticket) == seats[0]
    signature = ticket.split()[0]
    for forged in ("", "é", f"x {room.code} browser 0", f"{signature} {room.code} browser 1"):
        assert rooms.readmit(forged) is None


def test_a_closed_class_keeps_no_counts_for_an_open_phone_and_cannot_reopen(rooms):
    key = rooms.start()
    room = rooms.led_with(key)
    seat = rooms.join(room.code, "browser", "school")
    room.ask(CUBE)
    seat.send(1, "0.01", 1)
    rooms.close(key)
    room.reopen()
    view = seat.view()
    assert view.has_ended
    assert view.to_practise
    assert room.view().history == ()
