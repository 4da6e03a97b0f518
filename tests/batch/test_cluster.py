import operator
import os
from functools import partial

import pytest
from click.testing import CliRunner

from lmt.batch.cluster import ClusterPool, make_matching_worker
from lmt.cli.main import main
from lmt.errors import LmtError
from lmt.options import Options

distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def address():
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=2,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    ) as cluster:
        yield cluster.scheduler_address


def test_the_cluster_translates_as_one_process_does(address, tmp_path):
    (tmp_path / "a.html").write_text("".join(f"<p>Open <b>the file</b> {n}.txt.</p>" for n in range(250)))
    for out, flags in (("here", ["--jobs", "1"]), ("there", ["--scheduler", address])):
        arguments = [
            "batch",
            str(tmp_path / "a.html"),
            "--no-dictionary",
            "--out",
            str(tmp_path / out),
            *flags,
        ]
        result = CliRunner().invoke(main, arguments)
        assert result.exit_code == 0, result.output
    assert (tmp_path / "there/a.html").read_bytes() == (tmp_path / "here/a.html").read_bytes()
    assert b"<b>die Datei</b>" in (tmp_path / "there/a.html").read_bytes()


def test_a_worker_that_differs_is_refused(address):
    pool = ClusterPool(partial(make_matching_worker, Options(), "other"), address)
    with pool, pytest.raises(LmtError, match="another version"):
        pool.submit([]).result()


def test_the_task_of_a_lost_worker_is_run_again(address, tmp_path):
    dies_once = f"test -e '{tmp_path}/died' || {{ touch '{tmp_path}/died'; kill -9 $PPID; }}"
    with ClusterPool(partial(partial, operator.call), address) as pool:
        futures = [pool.submit(partial(os.system, dies_once)), pool.submit(partial(int, "4"))]
        assert [future.result() for future in futures] == [0, 4]
    assert (tmp_path / "died").exists()
