"""An installed wheel does the main job with no checkout in reach."""

import os
import shutil
import zipfile

from tests.support import EXAMPLES, ROOT, module, run_python


def test_the_wheel_carries_its_specs_and_tables(tmp_path):
    module("build")
    built = run_python("-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT)
    assert built.returncode == 0, built.stderr
    (wheel,) = tmp_path.glob("*.whl")
    installed, work = tmp_path / "installed", tmp_path / "work"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(installed)
    shutil.copytree(EXAMPLES, work)

    def python(*arguments):
        result = run_python(*arguments, cwd=work, env={**os.environ, "PYTHONPATH": str(installed)})
        assert result.returncode == 0, result.stderr
        return result.stdout

    where = python("-c", "import shoshiki.shipped as s; print(s.SPECS, s.TABLES)").decode()
    assert where.count(str(installed)) == 2
    for path in (work / "smaster.index", *sorted(work.glob("*.bufr"))[:1]):
        python("-m", "shoshiki", "decode", path.name, "-o", "x.json")
        assert python("-m", "shoshiki", "encode", "x.json", "-o", "-") == path.read_bytes()
        assert b"latitude" in python("-m", "shoshiki", "decode", "smaster.index", "--to", "csv")
    python("-m", "shoshiki", "explain", "smaster.index", "-o", "page.html")
    module("xarray")
    by_name = (
        "import xarray; print(*xarray.open_dataset('temp.bufr', engine='shoshiki').pressure.dims)"
    )
    assert python("-c", by_name).split() == [b"station", b"levels"]
