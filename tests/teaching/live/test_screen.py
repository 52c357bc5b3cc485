import threading
from concurrent.futures import ThreadPoolExecutor

from explorer.analysis import examine
from explorer.sharing import Shared
from explorer.teaching.live import screen
from explorer.teaching.live.views import Position


def following(rooms, text):
    room = rooms.led_with(rooms.start())
    room.present(Shared(text), Position())
    return room, rooms.join(room.code, "browser", "school")


def test_each_class_keeps_its_analysis_however_many_there_are(rooms):
    classes = [following(rooms, f'<units name="u{number}"/>') for number in range(12)]
    analyses = [seat.view().screen.analysis for _, seat in classes]
    for number, (room, seat) in enumerate(classes):
        room.present(Shared(f'<units name="u{number}"/>', step=1), Position(step=1))
        assert seat.view().screen.analysis is analyses[number]
        assert analyses[number].own[0].name == f"u{number}"


def test_a_slow_text_is_analysed_once_and_holds_up_no_other_class(rooms, monkeypatch):
    has_begun, may_finish, texts = threading.Event(), threading.Event(), []

    def slowly(text, *rest):
        texts.append(text)
        if text == "slow":
            has_begun.set()
            assert may_finish.wait(20)
        return examine(text, *rest)

    monkeypatch.setattr(screen, "examine", slowly)
    (_, slow), (_, quick) = following(rooms, "slow"), following(rooms, "quick")
    with ThreadPoolExecutor(8) as pool:
        waiting = [pool.submit(lambda: slow.view().screen.analysis) for _ in range(7)]
        assert has_begun.wait(20)
        pool.submit(lambda: quick.view().screen.analysis).result(10)
        may_finish.set()
        assert len({id(each.result(20)) for each in waiting}) == 1
    assert texts == ["slow", "quick"]
