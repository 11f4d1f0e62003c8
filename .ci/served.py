"""An installed web app must find its pages, its assets and the examples."""

import re
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

command = [sys.executable, "-m", "treenail", "serve", "--port", "0"]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
    try:
        (address,) = re.findall(r"http://127\.0\.0\.1:\d+", server.stdout.readline())
        for path in ("review", "audit/index.html", "static/js/api.js", "api/examples"):
            with build_opener(ProxyHandler({})).open(f"{address}/{path}", timeout=60) as answer:
                content = answer.read()
        assert b"hall-chord-splice" in content
    finally:
        server.terminate()
