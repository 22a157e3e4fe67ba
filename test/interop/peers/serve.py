"""Answers calls to a module's functions, one JSON line each way."""

import importlib
import json
import os
import sys

# Only replies may reach the real stdout; libraries and the JVM print there too.
replies = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)
module = importlib.import_module(sys.argv[1])

for line in sys.stdin:
    call = json.loads(line)
    try:
        reply = {"result": getattr(module, call["name"])(*call["args"])}
    except Exception as error:
        reply = {"error": f"{type(error).__name__}: {str(error)[:3000]}"}
    print(json.dumps(reply, default=str), file=replies, flush=True)
