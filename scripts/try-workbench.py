"""Opens an example in the workbench of the install that runs this, to show that its files were packaged."""

import json
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

with subprocess.Popen(
    [sys.executable, "-m", "seepcheck", "open", "--no-browser"], stdout=subprocess.PIPE
) as server:
    try:
        address, fetch = server.stdout.readline().split()[1].decode(), build_opener(ProxyHandler({})).open
        for name in ("", "static/main.js", "static/weir.svg", "static/working.css"):
            assert fetch(address + name).read()
        fetch(f"{address}open", json.dumps({"source": "example", "name": "sheet-pile"}).encode())
        assert json.load(fetch(f"{address}view", b"{}"))["verdict"] == "pass"
    finally:
        server.terminate()
