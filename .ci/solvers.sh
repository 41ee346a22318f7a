#!/bin/sh
# Runs the catalogue on real solvers: right ones must pass, and wrong ones fail.
# Needs Debian's calculix-ccx, freefem++, python3-dolfinx, python3-getfem and python3-scipy.
set -eu
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

# The whole catalogue as a gate: what locks is declared, and goes into the baseline.
./hho verify --method calculix:CPE8 --baseline "$out/CPE8.json" --update-baseline --out "$out/right"
grep -q '"locking/uniform/2d/quadrangular/k2/linear"' "$out/CPE8.json"
for solver in calculix:C3D4 calculix:C3D15 calculix:C3D20R getfem; do
  ./hho verify --method "$solver" --out "$out/right"
done
for solver in fenicsx freefem; do
  ./hho verify --method "$solver" --only patch,orders,supports --out "$out/right"
done
fails_with 'FAIL locking/uniform' ./hho verify --method calculix:CPE4 --only locking --out "$out/locking"
fails_with 'FAIL patch/affine/3d/distorted-bricks' ./hho verify --method calculix:C3D8I --only patch --out "$out/C3D8I"

# The classic benchmarks, on real elements.
./hho verify --method fenicsx --only classic --out "$out/classic"
./hho verify --method calculix:C3D8 --only classic --out "$out/classic"
fails_with 'FAIL classic/brick-patch' ./hho verify --method calculix:C3D8I --only classic --out "$out/classic"

# planted ADAPTER SED: a copy of the adapter with one edit must fail the supports.
planted() {
  rm -rf "$out/wrong"
  cp -R "examples/adapters/$1" "$out/wrong"
  sed "$2" "examples/adapters/$1/solve.py" >"$out/wrong/solve.py"
  if cmp -s "examples/adapters/$1/solve.py" "$out/wrong/solve.py"; then
    echo "the edit does not apply to $1: $2" >&2
    exit 1
  fi
  fails_with 'FAIL supports/' ./hho verify --method "$out/wrong/SOLVER.toml" --only supports/rollers --out "$out/planted"
}
planted getfem 's/for c in face\["fixed"\]:/for c in range(d):/'
planted getfem 's/for c in face\["fixed"\]:/for c in face["fixed"] if len(face["fixed"]) == d or f % 2 else []:/'

# Prisms from a file, in two regions. This field vanishes on the bond, x = 1/2, and its traction is continuous there.
for boxes in 2 4 8; do
  python3 .ci/two-regions.py prism "$boxes" >"$out/prisms-$boxes.msh"
done
cat >"$out/prisms.toml" <<'TOML'
degrees = [2]
exact = "(x - 0.5)*sin(2*x + y + z)/(lambda + 2*mu); (x - 0.5)*cos(x - 2*y + z)/mu; (x - 0.5)*cos(x + y - z)/mu"
material = [{ region = "1", lambda = 3, mu = 2 }, { region = "2", lambda = 1, mu = 8 }]
meshes = { files = ["prisms-2.msh", "prisms-4.msh", "prisms-8.msh"] }
boundary = [{ region = ["left", "right"], displacement = "exact" }, { region = "boundary", traction = "exact" }]
TOML
./hho verify "$out/prisms.toml" --method calculix:C3D15 --out "$out/prisms"

# A right command of version 1 that prints six digits, on Kershaw meshes too.
./hho verify --method .ci/six-digits/SOLVER.toml --only patch,orders,supports --out "$out/six-digits"

# Exported jobs, moved and run by their script.
./hho export --method calculix:CPE6 --only patch,orders/mixed --out "$out/exported"
mv "$out/exported" "$out/on a cluster"
seq "$(wc -l <"$out/on a cluster/jobs.txt")" | xargs -n 1 sh "$out/on a cluster/run-job.sh"
./hho verify --method calculix:CPE6 --only patch,orders/mixed --results "$out/on a cluster" --out "$out/judged"
