import socket
import threading
import time
from contextlib import ExitStack, contextmanager
from functools import partial

import pytest

from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.workers.pool import Workers


@pytest.fixture(scope="session")
def workers_temporary_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("workers")


@pytest.fixture(scope="session")
def workers(recorded_voice, workers_temporary_folder):
    pytest.importorskip("fastapi")
    with ExitStack() as stack:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("TMPDIR", str(workers_temporary_folder))
            started = stack.enter_context(Workers(Catalogue([], [recorded_voice], []), 2))
        yield started


@pytest.fixture(scope="session")
def server(workers):
    """The address of our own server, running in this process on a free loopback port."""
    with run_server(workers) as address:
        yield address


@pytest.fixture
def start_server(workers):
    """For a test that needs a server of its own, with a `Policy` or on a given port."""
    return partial(run_server, workers)


@contextmanager
def run_server(workers, policy=None, port=0):
    uvicorn = pytest.importorskip("uvicorn")
    from xiangyin_plugins.tools.servers.http.app import create_app

    config = uvicorn.Config(
        create_app(workers, policy), log_level="error", timeout_graceful_shutdown=1
    )
    running = uvicorn.Server(config)
    with socket.create_server(("127.0.0.1", port)) as listener:
        thread = threading.Thread(target=running.run, args=([listener],), daemon=True)
        thread.start()
        while not running.started:
            assert thread.is_alive()
            time.sleep(0.01)
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            running.should_exit = True
            thread.join(10)
