#!/bin/sh
# Runs the sh blocks of the tutorial as they stand. Needs Debian's python3-scipy.
set -eu
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

[ "$(wc -l <examples/tutorial/adapter.py)" -le 30 ]
# The page quotes both files whole.
python3 -c '
page = open("docs/tutorials/first-gate.md", encoding="utf-8").read()
for name in "adapter.py", "SOLVER.toml":
    assert open("examples/tutorial/" + name, encoding="utf-8").read() in page, name'

awk '/^```/ { inside = ($0 == "```sh"); next } inside' docs/tutorials/first-gate.md >"$out/tutorial.sh"
ln -s "$PWD/hho" "$PWD/examples" "$out"
(cd "$out" && sh -eu tutorial.sh) >"$out/printed"
cat "$out/printed"
# It fails by locking, passes once that is declared, is recorded, fails by the bug, and passes against its baseline.
[ "$(grep -oE '^(PASS|FAIL):|^exit code .*' "$out/printed" | paste -sd' ' -)" = 'FAIL: exit code 1 PASS: PASS: FAIL: exit code 1 PASS:' ]
# The lines that the page pastes are those that were printed.
tail -n 2 "$out/my-solver/SOLVER.toml" | while read -r line; do grep -qF "$line" "$out/printed" || exit 1; done
grep -q '^- moduli: ' "$out/printed"
grep -q '^FAIL patch/' "$out/printed"
