"""Headless Firefox. Debian has no driver for it, so this speaks WebDriver BiDi to it directly."""

import json
import shutil
import socket
import subprocess
import time
from contextlib import closing, contextmanager
from itertools import count

_SECONDS_TO_START, _SECONDS_TO_REPLY = 120, 120
# No update, telemetry or probe: the browser is to reach nothing but its files.
_PREFERENCES = {
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.ipc.processPrelaunch.enabled": False,
}


class Firefox:
    def __init__(self, connection):
        self._connection, self._numbers, self._log = connection, count(1), []
        self._ask("session.new", capabilities={})
        self._ask("session.subscribe", events=["log.entryAdded"])
        self._tab = self._ask("browsingContext.create", type="tab")["context"]

    def open(self, address, width):
        size = {"width": width, "height": 800}
        self._ask("browsingContext.setViewport", context=self._tab, viewport=size)
        self._ask("browsingContext.navigate", context=self._tab, url=address, wait="complete")
        self._log.clear()

    def run(self, script, *arguments):
        """The body of a function, as in Selenium. Its arguments and its result are JSON."""
        call = f"(function () {{ {script} }})(...{json.dumps(arguments)})"
        return json.loads(self._evaluate(f"JSON.stringify({call} ?? null)")["value"])

    def choose(self, input_id, paths):
        field = {"sharedId": self._evaluate(f"document.getElementById('{input_id}')")["sharedId"]}
        self._ask("input.setFiles", context=self._tab, element=field, files=list(map(str, paths)))

    def log(self):
        return list(self._log)

    def _evaluate(self, expression):
        target = {"context": self._tab}
        reply = self._ask(
            "script.evaluate", expression=expression, target=target, awaitPromise=True
        )
        assert reply["type"] == "success", reply
        return reply["result"]

    def _ask(self, method, **parameters):
        number = next(self._numbers)
        self._connection.send(json.dumps({"id": number, "method": method, "params": parameters}))
        while (message := json.loads(self._connection.recv())).get("id") != number:
            self._log.append(message["params"]["text"])
        assert message["type"] == "success", message
        return message["result"]


@contextmanager
def started_firefox(profile):
    """`profile` is an empty folder. Raises FileNotFoundError where Firefox is absent."""
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if program is None:
        raise FileNotFoundError("Firefox is absent")
    import websocket

    lines = (f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in _PREFERENCES.items())
    (profile / "user.js").write_text("".join(lines))
    command = [program, "--headless", "--no-remote", "--profile", profile]
    command += ["--remote-debugging-port", "0"]
    with open(profile / "output.txt", "wb") as output:
        process = subprocess.Popen(command, stdout=output, stderr=output)
    try:
        port = _port(process, profile)
        # With a socket of our own, no proxy from the environment comes between.
        direct = socket.create_connection(("127.0.0.1", port), _SECONDS_TO_REPLY)
        address = f"ws://127.0.0.1:{port}/session"
        connection = websocket.create_connection(address, socket=direct, suppress_origin=True)
        with closing(connection):
            yield Firefox(connection)
    finally:
        process.kill()
        process.wait()


def _port(process, profile):
    """The free port that this Firefox chose, and noted in its profile."""
    deadline = time.monotonic() + _SECONDS_TO_START
    while process.poll() is None and time.monotonic() < deadline:
        try:
            return json.loads((profile / "WebDriverBiDiServer.json").read_text())["ws_port"]
        except (FileNotFoundError, ValueError):
            time.sleep(0.1)
    raise RuntimeError(f"Firefox did not start: {(profile / 'output.txt').read_text()}")
