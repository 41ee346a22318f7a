#!/usr/bin/env python3
"""Runs the catalogue on the bugs of solve.py, and holds each first cause against the true one.

Usage: score.py [all | design | held-out | BUG...]. Without a word, it runs a sample on few checks. Needs Debian's python3-scipy.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

HERE = Path(__file__).resolve().parent
CHECKS = "patch,supports,orders,outputs,invariance"
# The diagnosis's words for the true causes, where they differ. It names the datum that a second material does not get.
WORDS = {
    "reported-stress": ["stress"],
    "reported-energy": ["energy"],
    "reported-reactions": ["reactions"],
    "renumbered": ["numbering"],
    "moduli": ["moduli", "plane-stress"],
    "materials": ["moduli", "body-force"],
}
# Sound options that fail some checks, with the cause and the words that they are owed.
SOUND = {"cg": ("precision", "tolerance = 1e-"), "penalty": ("precision", "tolerance = 1e-"), "taylor-hood": ("interface", "pressure")}
SAMPLE = {
    "stress-first-material": "outputs/layers",
    "reactions-negated": "supports/clamp",
    "area-guarded": "supports/clamp,invariance/units",
    "points-mistyped": "patch/polynomial",
    "results-shifted": "supports/clamp",
    "newton-loose": "patch/affine",
    "first-source": "outputs/layers",
    "cg": "supports",
    "penalty": "supports",
    "taylor-hood": "outputs/layers",
}


def outcome(bug, causes, words, checks):
    environment = {"HHO_JAVA_OPTS": "-XX:TieredStopAtLevel=1", **os.environ, "PLANTED": bug, "OPENBLAS_NUM_THREADS": "1"}
    with tempfile.TemporaryDirectory() as out:
        command = [HERE.parent.parent / "hho", "verify", "--method", HERE / "SOLVER.toml", "--only", checks, "--out", out]
        run = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)
        if run.returncode == 2:
            sys.exit(run.stderr)
        found = json.loads(Path(out, "results.json").read_text(encoding="utf-8"))["diagnosis"]
    first = found[0] if found else {"cause": "unknown", "evidence": ""}
    if run.returncode == 0:
        result = "not caught"
    elif first["cause"] == "unknown":
        result = "no cause"
    else:
        result = "right" if first["cause"] in causes and words in first["evidence"] and "NaN" not in first["evidence"] else "WRONG"
    print(f"{result:10}  {bug}: {first['cause']}. {first['evidence']}", flush=True)
    return result


if __name__ == "__main__":
    lines = [line.split() for line in (HERE / "bugs.txt").read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    cases = [(bug, group, WORDS.get(cause, [cause]), "") for bug, group, cause in lines]
    cases += [(option, "sound", [cause], words) for option, (cause, words) in SOUND.items()]
    asked = set(sys.argv[1:])
    counts = Counter(
        (group, outcome(bug, causes, words, CHECKS if asked else SAMPLE[bug]))
        for bug, group, causes, words in cases
        if (asked & {"all", group, bug} if asked else bug in SAMPLE)
    )
    for (group, result), count in sorted(counts.items()):
        print(f"{group}: {count} {result}")
    allowed = {"right", "no cause", "not caught"} if asked else {"right"}
    sys.exit(0 if counts and {result for _, result in counts} <= allowed else 1)
