"""The page in a reader's hands, in either browser."""

import json
import time
from pathlib import Path

from proofs.translate.hooks import PAGE

WIDTH = 390
_SECONDS_FOR_A_VERDICT = 120
WILL = """item,held by,supply,Ida,Jon,Kim
farm,Ida,,"€90,000.00","€84,500.50","€88,000.00"
boat,Jon,,"€7,000.00","€9,250.25","€6,000.00"
clock,,1,€800.00,€300.00,"€1,200.00"
cash,,"€400,000.00",,,
"""
_DROP = """
const dataTransfer = new DataTransfer();
dataTransfer.items.add(new File([arguments[0]], "report.html"));
document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
"""


class Chromium:
    """Gives a Selenium session the methods of `tests.firefox.Firefox`."""

    def __init__(self, session):
        self.session, self.run = session, session.execute_script

    def open(self, address, width):
        size = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        self.session.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        self.log()
        self.session.get(address)

    def choose(self, input_id, paths):
        self.session.find_element("id", input_id).send_keys("\n".join(map(str, paths)))

    def log(self):
        return self.session.get_log("browser")


class Page:
    def __init__(self, browser, folder):
        self.browser, self.folder = browser, folder
        browser.open(PAGE.as_uri(), WIDTH)

    def choose(self, *contents):
        """Each is a path, a text, or data for JSON."""
        paths = []
        for number, content in enumerate(contents):
            paths.append(content if isinstance(content, Path) else self.folder / f"file-{number}")
            if not isinstance(content, Path):
                paths[-1].write_text(content if isinstance(content, str) else json.dumps(content))
        self.browser.choose("files", paths)
        return self

    def drop(self, text):
        self.browser.run(_DROP, text)
        return self

    def verdict(self):
        deadline = time.monotonic() + _SECONDS_FOR_A_VERDICT
        while self.texts("#verdict h2") in ([], ["Checking…"]):
            assert time.monotonic() < deadline
            time.sleep(0.02)
        # A blocked script or request would be logged.
        assert self.browser.log() == []
        assert self.browser.run("return document.documentElement.scrollWidth") <= WIDTH
        return " | ".join(self.texts("#verdict > *"))

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText)"
        return [" ".join(text.split()) for text in self.browser.run(script, selector)]
