"""The shared acceptance checks, which use only the public interface."""

from tests.support import run_python, shared


def test_the_bufr_corpus():
    result = run_python(shared("checks/bufr_corpus.py"))
    assert result.stdout.decode().strip() == "95 of 95 BUFR files agree"


def test_the_kaitai_suite():
    result = run_python(shared("checks/kaitai_suite.py"))
    assert result.stdout.decode().strip() == "read 217/217, write 194/194, refuse 95/95"
