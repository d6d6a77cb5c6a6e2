import sys

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import shoshiki
from shoshiki import DecodeError, ShoshikiError
from tests.bufr.builder import station
from tests.support import EXAMPLES, module

MIXED = [EXAMPLES / name for name in ("synop.bufr", "temp.bufr", "wind_profiler.bufr", "obs.bufr")]


@pytest.fixture(autouse=True)
def dask_in_this_thread():
    module("dask.dataframe")
    with module("dask").config.set(scheduler="synchronous"):
        yield


def rows_of(frame):
    return pa.Table.from_pandas(frame, preserve_index=False).to_pylist()


def test_two_worker_processes_write_partitioned_parquet(tmp_path):
    distributed = module("distributed")
    options = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path)}
    options["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster,
        distributed.Client(cluster) as client,
        module("dask").config.set(scheduler=client),
    ):
        frame = shoshiki.dask_frame(MIXED, partition_bytes=1)
        frame.to_parquet(tmp_path / "parts", write_index=False)
        levels = shoshiki.dask_frame(MIXED, rows="levels", partition_bytes=1)
        levels.to_parquet(tmp_path / "levels", partition_on=["station_number"])
        assert all(client.run(lambda dask_worker: dask_worker.state.executed_count).values())
    parts = sorted((tmp_path / "parts").iterdir())
    assert len(parts) == 4
    assert pa.concat_tables(map(pq.read_table, parts)).to_pylist() == (
        shoshiki.table(MIXED).to_pylist()
    )
    assert len(module("pandas").read_parquet(tmp_path / "parts", dtype_backend="pyarrow")) > 20
    # The sounding of examples/temp.yaml.
    tateno = module("pandas").read_parquet(tmp_path / "levels" / "station_number=646")
    assert tateno.pressure.tolist()[:3] == [101200, 100000, 95000]


def test_every_partition_has_the_types_of_the_frame():
    frame = shoshiki.dask_frame([*MIXED, EXAMPLES / "smaster.index"], partition_bytes=1)
    assert frame.npartitions == 5
    assert all(part.compute().dtypes.equals(frame.dtypes) for part in frame.partitions)
    assert str(frame.dtypes["wind_direction"]) == "int32[pyarrow]"


def test_a_column_need_be_in_one_partition_only():
    frame = shoshiki.dask_frame(MIXED, columns=["radiosonde_type"], partition_bytes=1)
    assert rows_of(frame.compute()) == shoshiki.table(MIXED, columns="radiosonde_type").to_pylist()
    with pytest.raises(ShoshikiError, match="did you mean 'radiosonde_type'"):
        shoshiki.dask_frame(MIXED, columns=["radiosond_type"], partition_bytes=1)


def test_with_a_spec_nothing_is_read_until_it_is_needed(tmp_path, monkeypatch):
    for name in "ab":
        (tmp_path / name).write_bytes(b"not yet")
    monkeypatch.chdir(tmp_path)
    frame = shoshiki.dask_frame(["a", "b"], "jma_smaster")
    monkeypatch.chdir(EXAMPLES)
    for name in "ab":
        (tmp_path / name).write_bytes((EXAMPLES / "smaster.index").read_bytes())
    assert rows_of(frame.compute()) == shoshiki.table(tmp_path, "jma_smaster").to_pylist()


def test_a_column_that_the_samples_lack_is_never_dropped():
    assert len(shoshiki.dask_frame([MIXED[0]] * 2, like=MIXED[0])) == 38
    frame = shoshiki.dask_frame(MIXED, like=MIXED[0])
    with pytest.raises(ShoshikiError, match="has a column that the frame lacks"):
        frame.compute()


def test_damage_and_limits_reach_the_partitions():
    sources, errors = [station(1), station(2)[:-6], station(3)], []
    with pytest.raises(DecodeError):
        shoshiki.dask_frame(sources)
    frame = shoshiki.dask_frame(sources, on_error=errors.append, partition_bytes=1)
    assert (frame.station_number.compute().tolist(), len(errors)) == ([1, 3], 1)
    with shoshiki.using_limits(message_bytes=100):
        frame = shoshiki.dask_frame([MIXED[0]], like=station(1))
    with pytest.raises(DecodeError, match="message_bytes"):
        frame.compute()


def test_without_dask_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "dask.dataframe", None)
    with pytest.raises(ShoshikiError, match=r'pip install ".\[dask\]"'):
        shoshiki.dask_frame(MIXED)
