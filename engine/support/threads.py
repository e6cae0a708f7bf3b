"""Uses a second core to read ahead, and to write behind."""

from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")


def ahead(items: Iterator[Item]) -> Generator[Item]:
    """The same items, each made while the one before it is being used. None may be None."""
    with ThreadPoolExecutor(1) as worker:
        coming = worker.submit(next, items, None)
        while (item := coming.result()) is not None:
            coming = worker.submit(next, items, None)
            yield item


class Behind:
    """Runs one task at a time, in order, while the caller goes on. A task's error is raised by the next call."""

    def __init__(self) -> None:
        self.worker = ThreadPoolExecutor(1)
        self.running: Future[None] | None = None

    def run(self, task: Callable[[], None]) -> None:
        self.wait()
        self.running = self.worker.submit(task)

    def wait(self) -> None:
        running, self.running = self.running, None
        if running:
            running.result()
