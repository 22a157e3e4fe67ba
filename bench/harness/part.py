"""Runs one function of a file, and reports the time of its timed parts on the last line."""

import json
import runpy
import sys
import time
from contextlib import contextmanager

seconds = 0.0


@contextmanager
def timed():
    global seconds
    start = time.perf_counter()
    yield
    seconds += time.perf_counter() - start


file, name, given = sys.argv[1:]
rows = runpy.run_path(file)[name](timed, **json.loads(given))
print("\nTIMED", json.dumps({"milliseconds": seconds * 1000, "rows": rows}, default=str))
