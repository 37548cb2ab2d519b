"""Calls to a drawing process. This file is that process too."""

import asyncio
import gzip
import json
import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from spartite.examples import EXAMPLES, load_example
from spartite.instance import GOALS
from spartite.solver import construct
from spartite.ui.run_json import pack, unpack
from spartite.ui.worker import Worker, serve_calls


def described(run):
    return [repr(run), os.getpid()]


def inverse(number):
    return 1 / number


@pytest.fixture
def call():
    worker = Worker("tests.ui.test_worker")
    # After a browser test, Playwright's own loop is running in this thread.
    with ThreadPoolExecutor(1) as thread:
        yield lambda *what: json.loads(
            gzip.decompress(thread.submit(asyncio.run, worker.call(*what)).result())
        )
    worker.stop()


@pytest.mark.parametrize("goal", GOALS)
def test_a_run_is_unpacked_as_it_was(goal):
    for example in EXAMPLES:
        run = construct(replace(load_example(example.name), goal=goal))
        unpacked = unpack(pack(run))
        assert unpacked == run
        assert list(unpacked.counts) == list(run.counts)


def test_a_failure_brings_its_traceback_and_the_process_goes_on(call):
    run = replace(construct(load_example("shared-hub")), upper_bound=5)  # As if cut short.
    seen, process = call(described, run)
    assert seen == repr(run)
    with pytest.raises(ChildProcessError, match=r"(?s)in inverse.*ZeroDivisionError"):
        call(inverse, 0)
    assert call(described, None) == ["None", process]


if __name__ == "__main__":
    serve_calls(described, inverse)
