import pytest
from click.testing import CliRunner

from shoshiki.cli import commands


@pytest.fixture
def shoshiki(tmp_path, monkeypatch):
    """Run the command in an empty folder, and hold it to an exit status."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0, stdin=None):
        arguments = [str(each) for each in arguments]
        result = CliRunner().invoke(commands, arguments, input=stdin, catch_exceptions=False)
        assert result.exit_code == status, result.stderr
        return result

    return run
