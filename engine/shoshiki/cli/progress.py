"""A progress bar for long work, on a terminal only."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from shoshiki.files.output import Target, folder_of
from shoshiki.files.sources import Source
from shoshiki.formats.lots import size_of
from shoshiki.formats.reading import Progress

# Short work shows no bar, and does not pay for importing Rich.
_QUIET_SECONDS = 0.5
_REFRESH_SECONDS = 0.1


@contextmanager
def progress_bar(sources: list[Source], output: Target) -> Iterator[Progress]:
    """Show how far the sources have been read, unless the result may go to the terminal too."""
    progress = Progress()
    sizes = [size_of(source) for source in sources] if _is_watched(output) else []
    if not any(sizes):
        yield progress
        return
    ended = threading.Event()
    thread = threading.Thread(target=_show, args=(progress, sum(filter(None, sizes)), ended))
    thread.start()
    try:
        yield progress
    finally:
        ended.set()
        thread.join()


def _is_watched(output: Target) -> bool:
    # Output that is piped may end on the terminal as well, through `less` or `head`.
    return sys.stderr.isatty() and bool(folder_of(output) or _is_redirected())


def _is_redirected() -> bool:
    return sys.stdout.seekable() and not sys.stdout.isatty()


def _show(progress: Progress, total: int, ended: threading.Event) -> None:
    if ended.wait(_QUIET_SECONDS):
        return
    from rich import progress as bars
    from rich.console import Console

    columns = bars.BarColumn(), bars.TaskProgressColumn(), bars.DownloadColumn()
    with bars.Progress(
        *columns,
        bars.TimeElapsedColumn(),
        console=Console(stderr=True, soft_wrap=True, highlight=False),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task("", total=None)
        while not ended.wait(_REFRESH_SECONDS):
            # Inside one archive nothing can be counted, and the bar only pulses.
            done = progress.done
            bar.update(task, total=total if done else None, completed=done, refresh=True)
