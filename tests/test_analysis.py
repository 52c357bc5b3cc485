import gc
from concurrent.futures import ThreadPoolExecutor

from explorer.analysis import collector_paused, examine
from tests.helpers import MV


def test_a_thread_that_ends_does_not_restart_the_collector_under_another():
    with collector_paused(), ThreadPoolExecutor(4) as pool:
        list(pool.map(examine, [MV] * 8))
        assert not gc.isenabled()
    assert gc.isenabled()


def test_overlapping_analyses_leave_the_collector_running():
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(examine, [MV * 20] * 64))
    assert gc.isenabled()
