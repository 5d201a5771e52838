"""Posts a sweep to a running ServerlessSim, waits for it, and loads its table. It needs only Python 3.

    python3 sweep.py [ADDRESS]

For a deployed app, put a key in SERVERLESS_SIM_KEY. A reader's will do.
"""

import csv
import io
import json
import os
import sys
import time
import urllib.error
import urllib.request

address = (sys.argv[1] if len(sys.argv) > 1 else "http://127.0.0.1:7071").rstrip("/")
scenario = {
    "model": "policy",
    "policies": [{"kind": "tax", "start": 2027}],
    "sweep": {"location": ["KY", "OH", "TN"], "policies[0].increase": [1, 2]},
}


def call(path, body=None):
    request = urllib.request.Request(f"{address}/api/{path}", body)
    request.add_unredirected_header("x-functions-key", os.environ.get("SERVERLESS_SIM_KEY", ""))
    try:
        with urllib.request.urlopen(request, timeout=240) as reply:
            return reply.read().decode("utf-8")
    except urllib.error.HTTPError as refusal:
        sys.exit(f"{refusal} {refusal.read().decode('utf-8')}")


run = json.loads(call("runs", json.dumps(scenario).encode("utf-8")))
while run["status"] in ("queued", "running"):
    time.sleep(1)
    run = json.loads(call(f"runs/{run['id']}"))
if run["status"] != "succeeded":
    sys.exit(run["error"]["message"])

# With pandas: pandas.read_csv(table).
table = io.StringIO(call(f"runs/{run['id']}/results.csv"))
for row in csv.DictReader(table):
    print(row["location"], row["policies[0].increase"], round(float(row["deaths_avoided"])))
