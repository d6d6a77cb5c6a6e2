"""The SYNOP work from columns to BUFR, beside ecCodes."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import eccodes

import shoshiki
from shoshiki import bufr
from shoshiki.columns.bufr.encoding import encode_table

from .measuring import Setting, duration, markdown, once, race
from .workloads import SYNOP, header_of

_HEADER_KEYS = ("bufrHeaderCentre", "masterTablesVersionNumber", "dataCategory", "numberOfSubsets")
_COUNTS = "delayedDescriptorReplicationFactor"


def sections(setting: Setting) -> Iterator[str]:
    """Both sides start from a column for each element, and write the same messages."""
    sample = SYNOP.sample(setting.samples)
    (message,) = bufr.messages(sample)
    table = shoshiki.table(SYNOP.repeated(setting.samples))
    ours = partial(
        encode_table, table, None, header_of(message), subsets_per_message=len(message.subsets)
    )
    theirs = partial(_with_eccodes, _eccodes_arrays(message.encode_sections()))
    if not shoshiki.table(ours()).equals(table) or not shoshiki.table(theirs()).equals(table):
        raise RuntimeError("the messages written do not hold the table")
    own = race({"ours": ours}, setting.rounds, setting.clock)["ours"]
    peer = once(theirs, setting.clock)
    row = (f"SYNOP, {SYNOP.copies} messages", duration(own), duration(peer), f"{peer / own:.0f}")
    yield markdown("Encoding a table", ("Work", "Shoshiki", "ecCodes", "Times as fast"), [row])


def _eccodes_arrays(message: bytes) -> dict[str, Any]:
    """Return what ecCodes has to be given, in order: one array for all occurrences of each key."""
    handle = eccodes.codes_new_from_message(message)
    eccodes.codes_set(handle, "unpack", 1)
    names = []
    keys = eccodes.codes_bufr_keys_iterator_new(handle)
    while eccodes.codes_bufr_keys_iterator_next(keys):
        name = eccodes.codes_bufr_keys_iterator_get_name(keys)
        if name.startswith("#1#") and "->" not in name and not name.endswith(_COUNTS):
            names.append(name.removeprefix("#1#"))
    eccodes.codes_bufr_keys_iterator_delete(keys)
    arrays = {name: eccodes.codes_get_array(handle, name) for name in _HEADER_KEYS}
    arrays["inputDelayedDescriptorReplicationFactor"] = eccodes.codes_get_array(handle, _COUNTS)
    for name in ("unexpandedDescriptors", *names):
        arrays[name] = eccodes.codes_get_array(handle, name)
    eccodes.codes_release(handle)
    return arrays


def _with_eccodes(arrays: dict[str, Any]) -> bytes:
    messages = []
    for _ in range(SYNOP.copies):
        handle = eccodes.codes_bufr_new_from_samples("BUFR4")
        for name, array in arrays.items():
            eccodes.codes_set_array(handle, name, array)
        eccodes.codes_set(handle, "pack", 1)
        messages.append(eccodes.codes_get_message(handle))
        eccodes.codes_release(handle)
    return b"".join(messages)
