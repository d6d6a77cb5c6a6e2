"""`xarray.open_dataset(path, engine="shoshiki")`.

xarray imports this module whenever it lists its engines, so all else is imported on first use.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import xarray as xr
from xarray.backends import BackendEntrypoint

if TYPE_CHECKING:
    from shoshiki.files.sources import OnError
    from shoshiki.formats.finder import Folders, FormatName
    from shoshiki.formats.format import Format

_BUFR_ENDINGS = (".bufr", ".bufr3", ".bufr4", ".bfr")


class ShoshikiBackend(BackendEntrypoint):
    """Reads all that `shoshiki.table` reads, and takes the same options."""

    description = "Open BUFR, JMA's formats and any file with a Kaitai spec, using Shoshiki"
    # What decode_cf=False turns off. xarray finds it by itself only for an engine given by name.
    open_dataset_parameters = ("mask_and_scale", "decode_times", "decode_timedelta")

    def guess_can_open(self, filename_or_obj: Any) -> bool:
        return str(filename_or_obj).lower().endswith(_BUFR_ENDINGS)

    def open_dataset(
        self,
        filename_or_obj: Any,
        *,
        drop_variables: str | Iterable[str] | None = None,
        mask_and_scale: bool = True,
        decode_times: Any = True,
        decode_timedelta: Any = False,
        format: "FormatName | Format | None" = None,
        columns: Sequence[str] | None = None,
        rows: str | None = None,
        where: Mapping[str, Any] | None = None,
        labels: bool = False,
        language: str = "en",
        tables: "Folders" = (),
        on_error: "OnError | None" = None,
    ) -> xr.Dataset:
        from shoshiki.columns.request import Request
        from shoshiki.formats.finder import Finder
        from shoshiki.formats.format import unwrapped
        from shoshiki.integrations.datasets import stored_dataset

        inputs = Finder(tables).inputs(filename_or_obj, unwrapped(format, tables), on_error)
        request = Request(columns, rows, where or {}, labels, language)
        dropped = [drop_variables] if isinstance(drop_variables, str) else drop_variables or ()
        if decode_times is True:
            # Nanoseconds reach only from 1678 to 2262.
            decode_times = xr.coders.CFDatetimeCoder(time_unit="s")
        return xr.decode_cf(
            stored_dataset(inputs, request, on_error, frozenset(dropped)),
            mask_and_scale=mask_and_scale,
            decode_times=decode_times,
            decode_timedelta=decode_timedelta,
        )
