"""Specs from a few lines of YAML."""

from textwrap import dedent

import pytest

from shoshiki.errors import SpecError
from shoshiki.spec import load_spec

META = "meta: {id: example, endian: be, encoding: ASCII}\n"


def spec_of(body, meta=META):
    return load_spec("example.ksy", text=meta + dedent(body).lstrip("\n"))


def refusal(body, meta=META):
    with pytest.raises(SpecError) as caught:
        spec_of(body, meta)
    return caught.value
