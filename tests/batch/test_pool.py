"""Workers are `partial(partial, function)`: a factory that a spawned process can import."""

import itertools
import operator
import os
from functools import partial

import pytest

from lmt.batch.pool import ProcessPool, WorkerLostError

CALLER = partial(partial, operator.call)


@pytest.mark.parametrize("jobs", [1, 3])
def test_results_keep_their_order_and_tasks_are_read_lazily(jobs):
    with ProcessPool(partial(partial, operator.neg), jobs) as pool:
        assert list(itertools.islice(pool.map(itertools.count()), 50)) == list(range(0, -50, -1))


def test_a_dead_worker_is_replaced_and_its_task_run_again(tmp_path):
    dies_once = f"test -e '{tmp_path}/died' || {{ touch '{tmp_path}/died'; kill -9 $PPID; }}"
    with ProcessPool(CALLER, 1) as pool:
        first = pool.submit(os.getpid).result()
        assert pool.submit(partial(os.system, dies_once)).result() == 0
        assert pool.submit(os.getpid).result() not in (first, os.getpid())


def test_a_task_that_fails_spares_the_others():
    with ProcessPool(CALLER, 1) as pool:
        with pytest.raises(WorkerLostError, match="status 7"):
            pool.submit(partial(os._exit, 7)).result()
        with pytest.raises(ValueError, match="invalid literal"):
            pool.submit(partial(int, "x")).result()
        assert pool.submit(partial(int, "4")).result() == 4


def test_closing_ends_the_processes():
    with ProcessPool(CALLER, 1) as pool:
        worker = pool.submit(os.getpid).result()
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)


def test_a_fault_in_the_tasks_comes_after_the_results_before_it():
    with ProcessPool(partial(partial, operator.neg), 1) as pool:
        results = pool.map(map(int, ["1", "x"]))
        assert next(results) == -1
        with pytest.raises(ValueError, match="invalid literal"):
            next(results)
