"""`sample`: a valid random file, from a format's spec or template alone."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from shoshiki.conformance.samples.recipes import Sampler
from shoshiki.errors import ShoshikiWarning
from shoshiki.formats.bufr_handler import BufrHandler
from shoshiki.formats.handler import Handler
from shoshiki.formats.spec_handler import SpecHandler


def sample(handler: Handler, seed: int = 0) -> bytes:
    """Return a file in which `check` finds no error. One release makes one file of a seed."""
    with quietly():
        return sampler_of(handler).sample(str(seed)).data


def sampler_of(handler: Handler) -> Sampler:
    if isinstance(handler, BufrHandler):
        from shoshiki.conformance.samples.from_template import TemplateSampler

        return TemplateSampler(handler)
    from shoshiki.conformance.samples.from_spec import SpecSampler

    assert isinstance(handler, SpecHandler)
    return SpecSampler(handler)


@contextmanager
def quietly() -> Iterator[None]:
    """What reading would warn of in a file that is tried, or wrong on purpose, is no news."""
    with warnings.catch_warnings(action="ignore", category=ShoshikiWarning):
        yield
