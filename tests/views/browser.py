"""Headless Chromium, driven over its debugging pipe."""

import json
import os
import select
import subprocess
import sys
import time

from tests.support import program

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --remote-debugging-pipe --window-size=1400,800"
)
# Chromium takes commands on descriptor 3 and answers on 4.
LAUNCH = """import os, sys
os.dup2(0, 3); os.dup2(1, 4); os.dup2(2, 1)
os.execv(sys.argv[1], sys.argv[1:])"""
PATIENCE_SECONDS = 120


class Browser:
    def __init__(self, profile):
        command = [program("chromium"), *FLAGS.split(), f"--user-data-dir={profile}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        self.process = subprocess.Popen(
            [sys.executable, "-c", LAUNCH, *command], bufsize=0, **pipes
        )
        self.received, self.sent, self.session = b"", 0, {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)

    def close(self):
        self.process.stdin.close()
        self.process.terminate()
        self.process.wait()
        self.process.stdout.close()

    def call(self, method, **params):
        self.sent += 1
        command = {"id": self.sent, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(command).encode() + b"\0")
        while True:
            while b"\0" not in self.received:
                assert select.select([self.process.stdout], [], [], PATIENCE_SECONDS)[0]
                more = self.process.stdout.read(1 << 16)
                assert more, "Chromium ended"
                self.received += more
            answer, _, self.received = self.received.partition(b"\0")
            if (answer := json.loads(answer)).get("id") == self.sent:
                return answer["result"]

    def evaluate(self, expression):
        result = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        assert "exceptionDetails" not in result, result
        return result["result"].get("value")

    def open(self, path):
        self.call("Page.navigate", url=path.as_uri())
        ready = f"location.href == {json.dumps(path.as_uri())} && document.body?.dataset.ready"
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not self.evaluate(ready):
            assert time.monotonic() < deadline, "the page did not start"
            time.sleep(0.05)

    def texts(self, selector):
        return self.evaluate(
            f"[...document.querySelectorAll({selector!r})].map(e => e.textContent)"
        )

    def mouse(self, selector, *events):
        box = self.evaluate(
            f"document.querySelector({selector!r}).getBoundingClientRect().toJSON()"
        )
        place = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        self.call("Input.dispatchMouseEvent", type="mouseMoved", **place)
        for event in events:
            self.call("Input.dispatchMouseEvent", type=event, button="left", clickCount=1, **place)

    def click(self, selector):
        self.mouse(selector, "mousePressed", "mouseReleased")

    def press(self, key):
        self.call("Input.dispatchKeyEvent", type="keyDown", key=key)

    def search(self, text):
        self.evaluate(f"search.value = {json.dumps(text)}; search.focus()")
        self.press("Enter")
