"""A real server and a real browser, for the tests and the benchmarks."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.parse import urlsplit

import psutil

ROOT = Path(__file__).resolve().parents[2]
HOST = "127.0.0.1"
# Another name for it, which the browser does not trust as it does this machine's own.
CLASSROOM_HOST = "classroom.test"
FAILURE = ".st-key-failure, [data-testid=stException]"


class Server:
    """A Streamlit app in a process of its own, on a free port of the loopback interface."""

    def __init__(self, script=ROOT / "app.py", port=None, options=(), **process_options):
        self.script = script
        self.options = options
        self.process_options = process_options
        self.port = port or free_port()
        self.url = f"http://{HOST}:{self.port}"

    def command(self):
        options = [f"--server.port={self.port}", f"--server.address={HOST}"]
        run = [sys.executable, "-m", "streamlit", "run", str(self.script)]
        return [*run, *options, "--server.headless=true", *self.options]

    def start(self):
        self._log = tempfile.TemporaryFile("a+b")  # noqa: SIM115 (closed by stop)
        self.process = subprocess.Popen(
            self.command(), stdout=self._log, stderr=self._log, **self.process_options
        )
        deadline = time.monotonic() + 120
        while not self._listens():
            if self.process.poll() is not None or time.monotonic() > deadline:
                log = self.log()
                self.stop()
                raise RuntimeError(f"The server did not start:\n{log}")
            time.sleep(0.02)
        return self

    def stop(self):
        self.process.kill()
        self.process.wait()
        self._log.close()

    def log(self):
        self._log.seek(0)
        return self._log.read().decode(errors="replace")

    def processes(self):
        server = psutil.Process(self.process.pid)
        return [server, *server.children(recursive=True)]

    def megabytes(self):
        return sum(process.memory_info().rss for process in self.processes()) / 1e6

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop()

    def _listens(self):
        with socket.socket() as probe:
            return probe.connect_ex((HOST, self.port)) == 0


def free_port():
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return probe.getsockname()[1]


def launch_browser(playwright):
    """SPARTITE_CHROMIUM, else a Chromium on the PATH, else Playwright's own.

    It can reach HOST alone. Playwright's routes could block the rest too, but they switch the
    cache off and hold up every request.
    """
    found = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    path = os.environ.get("SPARTITE_CHROMIUM") or found
    rules = f"MAP {CLASSROOM_HOST} {HOST}, MAP * ~NOTFOUND, EXCLUDE {HOST}"
    offline = ["--no-proxy-server", f"--host-resolver-rules={rules}"]
    offline.append("--disable-background-networking")
    # With its own hinting, the headless shell spaces letters unevenly.
    return playwright.chromium.launch(
        executable_path=path, args=["--font-render-hinting=none", *offline]
    )


def watch(context):
    """Returns a list that collects all outside requests and all console errors."""
    problems = []

    def note_failure(request):
        parts = urlsplit(request.url)
        if parts.scheme in ("http", "https") and parts.hostname not in (HOST, CLASSROOM_HOST):
            problems.append(f"Outside request: {request.url}")

    def note(message):
        # On a deep link Streamlit first looks for its server below the page's own path.
        is_probe = "/_stcore/" in message.location["url"] and "404" in message.text
        if message.type == "error" and not is_probe:
            problems.append(f"Console: {message.text} ({message.location['url']})")

    context.on("requestfailed", note_failure)
    context.on("console", note)
    context.on("weberror", lambda failure: problems.append(f"Uncaught: {failure.error.stack}"))
    return problems
