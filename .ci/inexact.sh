#!/bin/sh
# Right solvers that are not exact pass once they say so, and their declarations hide no bug. Needs Debian's python3-scipy.
set -eu
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

verify() {
  ./hho verify --method "$1" --only "$2" --out "$out/run"
}
verify .ci/inexact/SOLVER.toml:cg patch,supports,outputs,invariance,orders/two-materials
verify .ci/inexact/SOLVER.toml:worst patch,supports,invariance/rigid-motion
verify .ci/inexact/SOLVER.toml:penalty patch,supports
verify .ci/inexact/SOLVER.toml:nitsche patch,supports,outputs,invariance

# edited VERDICT VARIANT CHECK SED: a copy of the solver and its file, with these edits, gets this verdict on the check.
edited() {
  mkdir -p "$out/edited"
  for file in SOLVER.toml solve.py; do
    sed "$4" ".ci/inexact/$file" >"$out/edited/$file"
  done
  if diff -r .ci/inexact "$out/edited" >/dev/null; then
    echo "the edit does not apply: $4" >&2
    exit 1
  fi
  code=0
  verify "$out/edited/SOLVER.toml:$2" "$3" >"$out/verdicts" || code=$?
  cat "$out/verdicts"
  [ "$code" -ne 0 ] && grep -q "^$1 $3" "$out/verdicts"
}
patch=patch/polynomial/2d/triangular/k2
layers=outputs/layers/2d/triangular/k2
lambda='s/self.hooke = lam/self.hooke = 1.0001 * lam/'

edited FAIL cg $patch 's/tolerance = 1e-10//'
edited FAIL penalty patch/affine 's/tolerance = 1e-10//'
edited FAIL nitsche invariance/clapeyron 's/weak_supports = true//'

edited FAIL cg $patch "$lambda"
edited INCONCLUSIVE cg $patch "$lambda; s/tolerance = 1e-10/tolerance = 1e-4/"
edited INCONCLUSIVE cg $layers 's/(stiffness @ u) \/ 2/(stiffness @ u) \/ 2.0002/; s/tolerance = 1e-10/tolerance = 1e-4/'

# Nitsche's method with a wrong energy, with wrong reactions, and without its term of consistency, or of symmetry.
edited FAIL nitsche $layers 's/(stiffness @ u) \/ 2/(stiffness @ u) \/ 2.0002/'
edited FAIL nitsche $layers 's/reactions = flux @ u/reactions = 0/'
edited FAIL nitsche $patch 's/stiffness - flux - flux.T/stiffness - flux.T/'
edited FAIL nitsche invariance/reciprocity 's/ - flux.T//g'
