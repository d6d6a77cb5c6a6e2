import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[*HealthCheck]
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def own_environment(tmp_path_factory):
    """Keep the user's cache and settings out of the tests."""
    for name in ("SHOSHIKI_LIMITS", "SHOSHIKI_TABLES", "KSPATH"):
        os.environ.pop(name, None)
    os.environ["SHOSHIKI_CACHE"] = str(tmp_path_factory.mktemp("cache"))
