import io

import pytest

from shoshiki import bufr
from shoshiki.bufr.parts import read_parts, write_parts
from shoshiki.bufr.tracing import trace
from shoshiki.errors import DecodeError
from tests.bufr.builder import message
from tests.support import sample

REPORT = message("048001", (1234, 12), centre=7)


def table_message(scale=b"1  "):
    entry = [b"048001", b"TMPX     TEST".ljust(64), b"K".ljust(24), b"+" + scale, b"-100".ljust(11)]
    return message("300004", *entry, b"12 ", category=11, centre=7, version=13)


def test_a_table_message_defines_the_messages_after_it():
    data = table_message() + REPORT + table_message(b"2  ") + REPORT
    _, first, _, second = bufr.messages(data)
    assert [tuple(item)[:4] for item in first.subsets[0]] == [("048001", "tmpx", 113.4, "K")]
    assert second.subsets[0][0].value == 11.34
    assert b"".join(write_parts(read_parts(io.BytesIO(data)))) == data


def test_tables_end_with_their_file():
    with pytest.raises(DecodeError, match=r"(?s)unknown descriptor 048001 \(centre 7.*--tables"):
        list(bufr.messages([table_message(), REPORT]))


def test_a_damaged_table_message_defines_nothing_in_a_trace_either():
    errors = trace(table_message()[:-1] + REPORT).errors
    assert [error.rule for error in errors] == ["message-length", "unknown-descriptor"]


def test_a_damaged_entry():
    with pytest.raises(DecodeError, match="entry for 048001 has '\\+x' for a number"):
        list(bufr.messages(table_message(b"x  ")))


def test_nceps_soundings_are_read_in_step():
    reports = [each for each in bufr.messages(sample("prepbufr")) if each.data_category != 11]
    assert len(reports) == 11
    for subset in (subset for report in reports for subset in report.subsets):
        # Each subset starts with its own length in bytes, and pads itself to that.
        assert subset[0].value * 8 == subset.shape.width
        pressures = [item.value for item in subset if item.descriptor == "010004"]
        assert len(pressures) == 64
        assert pressures == sorted(pressures, reverse=True)
