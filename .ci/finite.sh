#!/bin/sh
# Finite strain: a part of the full profile, the seeded defects, real solvers, and the VTU file in a real reader.
# Needs Debian's calculix-ccx, python3-dolfinx and python3-meshio.
set -eu
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

# ids PATTERN: the ids of the full profile's checks of this family that match a pattern, separated by commas.
ids() {
  ./hho verify --profile full --only finite --list | grep -E "$1" | paste -sd, -
}
./hho verify --profile full --only "$(ids '/2d/(triangular|kershaw|nonmatching)/k1/|patch-test/3d/[a-z]+hedral/k1/')" --out "$out/hho"
./hho compare examples/compare/finite-strain.toml --out "$out/compare"

fails_with 'FAIL finite/deformed-equilibrium' ./hho verify --defect transposed-piola --only finite/deformed-equilibrium --out "$out/defect"
fails_with 'FAIL finite/quadratic-newton' ./hho verify --defect no-geometric-stiffness --only finite/quadratic-newton --out "$out/defect"
fails_with 'FAIL finite/error-orders' ./hho verify --defect wrong-volumetric-term --only finite/error-orders --out "$out/defect"
fails_with 'FAIL finite/patch-test' ./hho verify --defect load-on-deformed-body --only finite/patch-test --out "$out/defect"

# Conforming elements lock, and pass all the rest.
rest=finite/patch-test,finite/rigid-rotation,finite/error-orders,finite/objectivity,finite/small-strain-limit,finite/deformed-equilibrium
for solver in fenicsx calculix:C3D10; do
  ./hho verify --method "$solver" --only "$rest" --out "$out/right"
done
fails_with 'FAIL finite/no-locking' ./hho verify --method lagrange --only finite/no-locking --out "$out/locking"

# A deck without NLGEOM solves the linear law.
cp -R examples/adapters/calculix "$out/linear"
sed 's/STEP, NLGEOM,/STEP,/' examples/adapters/calculix/solve.py >"$out/linear/solve.py"
fails_with 'FAIL finite/rigid-rotation' ./hho verify --method "$out/linear/SOLVER.toml:CPE4" --only finite/rigid-rotation --out "$out/wrong"

# A user's energy reaches a command as source code.
./hho solve --method fenicsx --degree 2 --mesh triangular:1 --exact '0.3*x + 0.2*y; -0.1*y' --json \
  --finite --energy '(I1/J^(2/3) - 3)/2 + 0.1*(I2/J^(4/3) - 3) + J^2 - 1 - 2*ln(J)' >"$out/energy.json"
./hho solve --mesh voronoi:1 --law neo-hookean --lambda 3 --mu 2 --exact '0.2*x + 0.5*y; 0.1*y' --vtu "$out/fields.vtu" >/dev/null
/usr/bin/python3 - "$out" <<'PYTHON'
import json, sys
import meshio, numpy as np

solved = json.load(open(sys.argv[1] + "/energy.json", encoding="utf-8"))
F = np.array([[1.3, 0.2, 0], [0, 0.9, 0], [0, 0, 1]])
C, J = F.T @ F, np.linalg.det(F)
I1, I2 = np.trace(C), (np.trace(C) ** 2 - np.trace(C @ C)) / 2
W = (I1 / J ** (2 / 3) - 3) / 2 + 0.1 * (I2 / J ** (4 / 3) - 3) + J**2 - 1 - 2 * np.log(J)
assert abs(solved["energy"] / W - 1) < 1e-10 and solved["errors"]["gradient"] < 1e-10, solved

fields = meshio.read(sys.argv[1] + "/fields.vtu").point_data
F = np.array([[1.2, 0.5, 0], [0, 1.1, 0], [0, 0, 1]])
J, six = np.linalg.det(F), ([0, 1, 2, 0, 1, 0], [0, 1, 2, 1, 2, 2])
cauchy, green = (2 * (F @ F.T - np.eye(3)) + 3 * np.log(J) * np.eye(3)) / J, (F.T @ F - np.eye(3)) / 2
for name, exact in (("J", J), ("stress", cauchy[six]), ("strain", green[six])):
    assert np.abs(fields[name] - exact).max() < 1e-10, name
PYTHON
