"""The same batches on a Dask cluster of two processes, started here on the loopback address."""

import json
import socket
import sys
import threading

import pytest

from spartite import InputError
from spartite.cli import main
from spartite.cli.study_report import StudyProgress
from spartite.experiments import plan_study, run_study, warm_up, workers
from tests.experiments.graphs import PAPER_56, outcomes

distributed = pytest.importorskip("distributed")

STUDY = plan_study(PAPER_56, ["n^-0.5", "0.6"], 3000, scales=[1, 2], seed=8)


def local_cluster(size, processes=True):
    return distributed.LocalCluster(
        n_workers=size,
        threads_per_worker=1,
        processes=processes,
        protocol="tcp://",
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    )


@pytest.fixture(scope="module")
def address():
    warm_up()  # The workers then find the kernel compiled.
    with local_cluster(2) as cluster:
        cluster.wait_for_workers(2)
        yield cluster.scheduler_address


def test_a_cluster_gives_the_same_result_as_threads(address):
    assert outcomes(run_study(STUDY, scheduler=address)) == outcomes(run_study(STUDY))


def test_the_command_runs_on_a_cluster(address, capsys):
    words = "study --example paper-study-56 --p 0.2 --samples 50 --workers 1 --json --scheduler"
    assert main([*words.split(), address]) == 0
    (run,) = json.loads(capsys.readouterr().out)["runs"]
    assert dict(run["counts"]) == run_study(plan_study(PAPER_56, ["0.2"], 50)).runs[0].counts


def test_a_stop_on_a_cluster_keeps_the_first_samples(address):
    stop = threading.Event()
    endless = plan_study(PAPER_56, ["0.2"], 10**9)
    result = run_study(endless, None, stop, lambda so_far: so_far.done and stop.set(), address)
    assert result.is_partial
    assert outcomes(result) == outcomes(run_study(plan_study(PAPER_56, ["0.2"], result.done)))


def test_the_command_keeps_what_is_done_when_the_cluster_goes_away(tmp_path, monkeypatch, capsys):
    output, show = tmp_path / "partial.json", StudyProgress.show
    words = "study --example paper-study-56 --p 0.2 --samples 1e9 --scheduler"
    with local_cluster(1, processes=False) as cluster:

        def show_and_close(progress, result):
            show(progress, result)
            if result.done:
                cluster.close()

        monkeypatch.setattr(StudyProgress, "show", show_and_close)
        assert main([*words.split(), cluster.scheduler_address, "-o", str(output)]) == 2

    assert "spartite: The Dask cluster at" in capsys.readouterr().err
    document = json.loads(output.read_text("utf-8"))
    assert document["partial"]
    assert document["runs"][0]["samples"] > 0


def test_a_scheduler_with_no_workers_is_refused():
    with local_cluster(0) as cluster, pytest.raises(InputError, match="has no workers"):
        run_study(STUDY, scheduler=cluster.scheduler_address)


def test_an_address_where_nothing_listens_is_refused(monkeypatch):
    monkeypatch.setattr(workers, "CONNECT_SECONDS", 0.2)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="No Dask scheduler answers"):
            run_study(STUDY, scheduler=f"tcp://127.0.0.1:{reserved.getsockname()[1]}")


def test_without_dask_the_message_says_what_to_install(address, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"spartite\[cluster\]"):
        run_study(STUDY, scheduler=address)
