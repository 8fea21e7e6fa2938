#!/usr/bin/env python3
"""Usage: lesson.py SIGHTLINE_CLI

Uses an exported lesson in headless Chromium with real keys and clicks, and reports in TAP.
Skips without Chromium. With SIGHTLINE_SCREENSHOTS=FOLDER it leaves pictures there.
"""
import base64
import json
import os
import shutil
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any, Callable

EXAMPLES = Path(__file__).resolve().parents[2] / "data" / "examples"
TITLE = "</title><script>window.injected = 1</script> <b>Ä & \"Ö\"</b>"
SHOWN = "[...document.querySelectorAll('%s')].filter((e) => e.getClientRects().length > 0)"


class Browser:
    """Speaks the DevTools protocol through a pair of pipes."""

    def __init__(self, program: str, folder: Path) -> None:
        flags = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
                 "--disable-component-update", "--no-first-run", "--no-proxy-server",
                 "--host-resolver-rules=MAP * ~NOTFOUND", "--remote-debugging-pipe",
                 f"--user-data-dir={folder}/profile"]
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", program, *flags],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0,
            env={"HOME": str(folder), "PATH": os.environ["PATH"]})
        self.unread = b""
        self.events: list[dict[str, Any]] = []
        self.session: dict[str, str] = {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Network", "Runtime", "Log"):
            self.call(domain + ".enable")

    def receive(self) -> dict[str, Any]:
        assert self.process.stdout
        while b"\0" not in self.unread:
            chunk = self.process.stdout.read(1 << 16)
            assert chunk, "Chromium has quit"
            self.unread += chunk
        text, self.unread = self.unread.split(b"\0", 1)
        message: dict[str, Any] = json.loads(text)
        self.events.append(message)
        return message

    def call(self, method: str, **params: Any) -> Any:
        assert self.process.stdin
        request = {"id": 1, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(request).encode() + b"\0")
        while "id" not in (reply := self.receive()):
            pass
        return reply["result"]

    def heard(self, method: str) -> list[dict[str, Any]]:
        return [event["params"] for event in self.events if event.get("method") == method]

    def load(self, url: str, width: int = 1280, height: int = 800) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=0, mobile=width < 600)
        for address in ("about:blank", url):
            self.events.clear()
            self.call("Page.navigate", url=address)
            while not self.heard("Page.loadEventFired"):
                self.receive()

    def value(self, expression: str) -> Any:
        reply = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        assert "exceptionDetails" not in reply, reply
        return reply["result"].get("value")

    def texts(self, selector: str) -> list[str]:
        return list(self.value(SHOWN % selector + ".map((e) => e.textContent)"))

    def layers(self) -> set[str]:
        return set(self.value(SHOWN % ".picture use" + ".map((e) => e.dataset.layer)"))

    def press(self, key: str) -> None:
        for kind in ("keyDown", "keyUp"):
            self.call("Input.dispatchKeyEvent", type=kind, key=key)

    def click(self, selector: str) -> None:
        box = self.value(f"document.querySelector('{selector}').getBoundingClientRect().toJSON()")
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1,
                      x=box["x"] + box["width"] / 2, y=box["y"] + box["height"] / 2)

    def photograph(self, name: str) -> None:
        if folder := os.environ.get("SIGHTLINE_SCREENSHOTS"):
            Path(folder, name).write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))

    def close(self) -> None:
        self.session = {}
        self.call("Browser.close")
        self.process.wait()


def test_keys_and_buttons(browser: Browser, url: str) -> None:
    browser.load(url)
    assert browser.texts("h2") == ["First witnesses"]
    browser.press("ArrowLeft")
    browser.press("ArrowRight")
    assert browser.texts("h2") == ["Visibility polygons"]
    assert browser.texts("#code [aria-current]") == ["Find what each witness sees"]
    browser.click("#next")
    browser.click("#next")
    browser.click("#previous")
    assert browser.texts("h2") == ["Arrangement"]
    browser.photograph("arrangement.png")
    browser.press("End")
    assert browser.texts("h2") == ["Why not fewer?"]
    assert browser.texts("dd")[1:] == ["6", "6"]
    assert "These 6 views do not meet" in browser.texts(".words p")[0]
    assert browser.layers() == {"gallery", "proof"}
    browser.photograph("proof.png")


def test_layer_switches(browser: Browser, url: str) -> None:
    browser.load(url + "#2")
    assert browser.layers() == {"gallery", "visibility", "witnesses"}
    browser.click('[name="visibility"]')
    browser.click('[name="labels"]')
    assert browser.layers() == {"gallery", "witnesses", "labels"}
    browser.press("ArrowRight")
    assert "labels" in browser.layers()
    browser.click("#reset")
    assert browser.layers() == {"gallery", "arrangement", "light-faces", "witnesses"}


def test_loads_nothing_else(browser: Browser, url: str) -> None:
    browser.load(url)
    browser.press("End")
    requests = [event["request"]["url"] for event in browser.heard("Network.requestWillBeSent")]
    assert [address for address in requests if not address.startswith("data:")] == [url]
    assert browser.heard("Runtime.exceptionThrown") + browser.heard("Log.entryAdded") == []


def test_title_stays_text(browser: Browser, url: str) -> None:
    browser.load(url)
    assert browser.value("document.title") == TITLE
    assert browser.texts("h1") == [TITLE]
    assert browser.value("window.injected") is None


def test_fits_a_phone(browser: Browser, url: str) -> None:
    browser.load(url, 360, 740)
    for step in range(browser.value("document.querySelectorAll('section').length")):
        assert browser.value("document.documentElement.scrollWidth") == 360
        for box in browser.value(SHOWN % ".picture, h2, nav button" + ".map((e) => e.getBoundingClientRect().toJSON())"):
            assert 0 <= box["left"] and box["right"] <= 360 and box["bottom"] <= 740, box
        browser.photograph(f"phone-{step + 1:02}.png")
        browser.click("#next")
    assert browser.texts("h2") == ["Why not fewer?"]


def main(cli: str) -> None:
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        print("1..0 # SKIP Chromium is not installed")
        return
    tests: list[Callable[[Browser, str], None]] = [
        test for name, test in globals().items() if name.startswith("test_")]
    print(f"1..{len(tests)}")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page = Path(folder, "lesson.html")
        subprocess.run([cli, "export", EXAMPLES / "museum.sightline", "--highlights",
                        "--title", TITLE, "-o", page], check=True)
        browser = Browser(program, Path(folder))
        for number, test in enumerate(tests, 1):
            try:
                test(browser, page.as_uri())
                print(f"ok {number} {test.__name__}")
            except AssertionError:
                print(f"not ok {number} {test.__name__}")
                print("# " + traceback.format_exc().replace("\n", "\n# "))
        browser.close()


if __name__ == "__main__":
    main(sys.argv[1])
