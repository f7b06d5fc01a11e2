"""A served command, and a headless Chromium that can reach nothing else."""

import http.client
import json
import os
import re
import shutil
import signal
import subprocess
import sys
from urllib.parse import urlsplit

from reports import chromium, needs
from selenium import webdriver
from selenium.common.exceptions import ElementNotInteractableException, StaleElementReferenceException
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

_REPLACED = [StaleElementReferenceException, ElementNotInteractableException]
_FLAGS = (
    "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
)


class Server:
    def __init__(self, folder, *arguments, **environment):
        self.process = subprocess.Popen(
            [sys.executable, "-m", "seepcheck", *map(str, arguments)],
            cwd=folder,
            stdout=subprocess.PIPE,
            text=True,
            env=os.environ | environment,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.address = re.search(r"http://\S+", self.process.stdout.readline())[0]
        self.port, self.path = urlsplit(self.address).port, urlsplit(self.address).path

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.stop()

    def stop(self):
        self.process.send_signal(signal.SIGINT)
        self.process.communicate(timeout=60)
        return self.process.returncode

    def request(self, path, body=None, headers=None):
        """The status, and the answer. A path that starts with / goes without the token."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        data = body if body is None or isinstance(body, bytes) else json.dumps(body)
        connection.request(
            "GET" if data is None else "POST",
            path if path[:1] == "/" else self.path + path,
            data,
            headers or {},
        )
        response = connection.getresponse()
        text = response.read()
        connection.close()
        return response.status, json.loads(text) if response.getheader(
            "Content-Type"
        ) == "application/json" else text

    def ask(self, path, **body):
        status, answer = self.request(path, body)
        assert status == 200, answer
        return answer

    @property
    def state(self):
        return self.request("state")[1]["state"]

    def edit(self, key, value, **more):
        return self.request(
            "edit", {"layout": self.state["layout"], "edits": [{"key": key, "value": value, **more}]}
        )


def start_browser():
    program = chromium()
    needs(shutil.which("chromedriver"), "chromedriver")
    options = webdriver.ChromeOptions()
    options.binary_location = program
    for flag in [
        *_FLAGS.split(),
        "disable-sync",
        "disable-dev-shm-usage",
        "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ]:
        options.add_argument(f"--{flag}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver")))


class Page:
    """The workbench, as a person works it."""

    def __init__(self, browser, server, size=(1366, 768)):
        self.browser, self.server = browser, server
        self.resize(*size)
        browser.get(server.address)

    def resize(self, width, height):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def run(self, script, *arguments):
        return self.browser.execute_script(script, *arguments)

    def until(self, condition):
        wait = WebDriverWait(self.browser, 90, 0.03, _REPLACED)
        return wait.until(lambda _: condition())

    def element(self, name):
        return self.until(
            lambda: self.run(
                "const e = document.getElementById(arguments[0]); return e?.checkVisibility() && e", name
            )
        )

    def part(self, part, *key):
        return self.element(f"{part}:{json.dumps(key, separators=(',', ':'))}")

    def click(self, name):
        self.until(lambda: self.element(name).click() or True)

    def text(self, name):
        return self.run("return document.getElementById(arguments[0])?.innerText ?? ''", name)

    def shows(self, name, text):
        return self.until(lambda: text in self.text(name))

    def value(self, *key):
        return self.part("field", *key).get_property("value")

    def type(self, text, *key):
        self.part("field", *key).send_keys(Keys.CONTROL, "a", Keys.NULL, text or Keys.DELETE, Keys.ENTER)

    def press(self, *keys, control=False):
        """To whatever has the focus."""
        moves = ActionChains(self.browser)
        (moves.key_down(Keys.CONTROL) if control else moves).send_keys(*keys)
        (moves.key_up(Keys.CONTROL) if control else moves).perform()

    @property
    def is_stale(self):
        return self.run("return document.body.classList.contains('stale')")

    def verdict(self):
        """Once it is current, and its drawing is too."""
        script = "return !document.querySelector('.stale, [aria-busy=true]') && window.overall?.innerText"
        return self.until(lambda: self.run(script))

    def utilisation(self, rule):
        self.verdict()
        return float(
            self.run(
                "return document.getElementById(arguments[0]).querySelector('b').lastChild.data",
                f"check-{rule}",
            )
        )

    def remedies(self):
        """Once the search for them has ended."""
        self.until(lambda: self.verdict() == "FAIL" and "Looking" not in self.text("remedies"))
        return self.text("remedies")

    def grip(self, title):
        """Its middle. The element itself may be replaced at any moment."""
        script = "return document.querySelector(arguments[0])?.getBoundingClientRect()"
        box = self.until(lambda: self.run(script, f'.grip[aria-label="{title}"]'))
        return round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)

    def drag(self, title, pixels, release=True):
        moves = ActionChains(self.browser, 20)
        moves.w3c_actions.pointer_action.move_to_location(*self.grip(title))
        moves.click_and_hold()
        for _ in range(4):
            moves.move_by_offset(0, pixels // 4)
        (moves.release() if release else moves).perform()

    def errors(self):
        """Any but a refusal, which the browser logs too."""
        return [
            entry["message"]
            for entry in self.browser.get_log("browser")
            if "status of 4" not in entry["message"]
        ]
