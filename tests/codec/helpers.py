"""Small specs, written inside the tests."""

import json
from textwrap import dedent

import pytest

from shoshiki.codec import Codec
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.spec import load_spec


def codec(body, meta="endian: be"):
    """Make a codec of a spec without its `meta`, which takes line 1."""
    text = f"meta: {{id: demo, encoding: UTF-8, {meta}}}\n{dedent(body).strip()}\n"
    return Codec(load_spec("demo.ksy", text=text))


def one_field(keys, meta="endian: be"):
    return codec(f"seq: [{{id: a, {keys}}}]", meta)


def as_json(codec, data):
    """Return what JSON shows of `data`, having checked that it and the record give `data` back."""
    record = codec.decode(data)
    plain = json.loads(json.dumps(codec.to_plain(record), allow_nan=False))
    assert codec.encode(plain, codec.text_form(record)) == data
    assert codec.encode(record) == data
    return plain


def decode_error(codec, data):
    with pytest.raises(DecodeError) as caught:
        codec.decode(data, "in.bin")
    return caught.value


def encode_error(codec, value):
    with pytest.raises(EncodeError) as caught:
        codec.encode(value)
    return caught.value
