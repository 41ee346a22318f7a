#!/usr/bin/env python3
"""Edits copies of real solvers, and checks the verdict that the quick profile gives each.

Usage: blind-spots.py [WORD...], to run only the cases whose name has one of the words.
Needs Debian's calculix-ccx, python3-getfem and python3-scipy.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Case(NamedTuple):
    name: str
    solver: str
    # Each maps a piece of text in one of the solver's files to its replacement.
    edits: list
    only: str
    # A part of the reason of a failed check, or None if all must pass.
    reason: str | None


# The tutorial's linear triangles, with the law `damage` solved by secant moduli.
DAMAGE = {
    "nodal_results = true": 'nodal_results = true\nlaws = ["linear", "damage"]',
    "    u = triangles.solve(": """    cells = np.array([cell["nodes"] for cell in job["cells"]])
    slopes = np.linalg.inv(np.insert(np.array(job["nodes"])[cells], 0, 1, axis=2))[:, 1:]
    damaged = np.array([job["materials"][cell["material"]]["law"] == "damage" for cell in job["cells"]])
    solve = lambda secant: triangles.solve(""",
    "lam=np.array": "lam=secant * np.array",
    "mu=np.array": "mu=secant * np.array",
    "    np.savetxt(": """    u = solve(1)
    for _ in range(40 * damaged.any()):
        gradient = slopes @ u[cells]
        u = solve((1 + damaged * np.linalg.norm(gradient + gradient.swapaxes(1, 2), axis=(1, 2)) / 2) ** -0.5)
    np.savetxt(""",
}
FIRST_MODULI = {"    u = solve(1)": "    moduli = moduli[:1] * len(cells) if damaged.any() else moduli\n    u = solve(1)"}
ONE_LAW = {"    u = solve(1)": "    damaged[:] = damaged.any()\n    u = solve(1)"}

# GetFEM's P3 and P4 have more nodes than a job, so they find the held ones by place, and answer at the job's points.
HIGH_ORDER = {
    "nodal_results = true\n": "",
    '["triangle", "tetrahedron"]': '["triangle"]',
    '        values = boundary["displacement"](f, *nodes[face["nodes"]].T)': """\
        own = dofs[cell][np.abs((places[dofs[cell]] - face["origin"]) @ face["normal"]) < 1e-9 * np.ptp(nodes)]
        values = boundary["displacement"](f, *places[own].T)""",
    'zip(dof_of[face["nodes"]] + c': "zip(own + c",
    "    # Data may jump": "    places = vectors.basic_dof_nodes().T\n    # Data may jump",
    "np.arange(len(nodes)), u[dof_of[:, None] + np.arange(d)]": "points[:, 0], gf.compute_interpolate_on(vectors, u, points[:, 2:].T).T",
    "    rows = ": '    points = np.loadtxt("points.txt")\n    rows = ',
}


def lagrange(degree):
    return [HIGH_ORDER, {"degrees = [1, 2]": f"degrees = [{degree}]"}]


CPE6 = "adapters/calculix:CPE6"
REACTION = "zip(external[n], forces[n]))] for n in supports"
STRESS = "float(s[2 + i]) / scale"
CASES = [
    Case(
        "reactions moved on by one node",
        "adapters/calculix:C3D8",
        [{REACTION: "zip(external[m], forces[m]))] for n, m in zip(supports, supports[1:] + supports[:1])"}],
        "supports",
        "moments of the returned reactions",
    ),
    Case(
        "reactions of two nodes swapped",
        CPE6,
        [{REACTION: "zip(external[m], forces[m]))] for n, m in zip(supports, [*supports[:-2], supports[-1], supports[-2]])"}],
        "patch/polynomial",
        "moments of the returned reactions",
    ),
    Case("reactions negated", CPE6, [{"float(r) / t - f": "f - float(r) / t"}], "outputs", "reaction on left"),
    Case("shear stress doubled", CPE6, [{STRESS: STRESS + " * (2 if i == 3 else 1)"}], "outputs", "error of the stress"),
    Case("σzz is zero", CPE6, [{STRESS: STRESS + " * (i != 2)"}], "outputs", "returned σzz"),
    Case(
        "σzz at finite strain is that of small strain",
        CPE6,
        [{
            STRESS: "(poisson * (float(s[2]) + float(s[3])) if i == 2 else float(s[2 + i])) / scale",
            "    points = zip(": '    lame = problem["materials"][0]["parameters"]\n'
            '    poisson = lame["lambda"] / (2 * (lame["lambda"] + lame["mu"]))\n    points = zip(',
        }],
        "finite/patch-test",
        "returned σzz",
    ),
    Case(
        "Poisson's ratio capped",
        CPE6,
        [{"lam / (2 * (lam + mu))": "min(0.499, lam / (2 * (lam + mu)))"}],
        "patch/nearly-incompressible",
        "relative strain error",
    ),
    Case(
        "one material at finite strain",
        CPE6,
        [{"        lam, mu = material[": '        material = problem["materials"][0 if problem.get("finite_strain") else m]\n'
         "        lam, mu = material["}],
        "patch/two-materials",
        "relative strain error",
    ),
    Case("sound damage", "tutorial", [DAMAGE], "patch/two-materials,outputs", None),
    Case("one material under damage", "tutorial", [DAMAGE, FIRST_MODULI], "patch/two-materials", "relative strain error"),
    Case("one law under damage", "tutorial", [DAMAGE, ONE_LAW], "outputs", "error of the displacement"),
    Case(
        "zeros on the second mesh",
        "tutorial",
        [{"    np.savetxt(": '    u *= len(job["cells"]) != 224\n    np.savetxt('}],
        "orders/dirichlet",
        "off the curve",
    ),
    Case("P3 locks", "adapters/getfem", lagrange(3), "locking/diagonals", "(locking)"),
    Case("P4 does not lock", "adapters/getfem", lagrange(4), "locking/uniform,locking/diagonals", None),
]


def plant(case, folder):
    """Returns the copy, as --method takes it."""
    source, colon, variant = case.solver.partition(":")
    shutil.copytree(ROOT / "examples" / source, folder)
    for old, new in (edit for edits in case.edits for edit in edits.items()):
        files = [file for file in folder.glob("*.*") for _ in range(file.read_text(encoding="utf-8").count(old))]
        if len(files) != 1:
            raise ValueError(f"the edit does not apply: {source} must have {old!r} once")
        files[0].write_text(files[0].read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    return f"{folder}/SOLVER.toml{colon}{variant}"


def holds(case):
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "out")
        command = [ROOT / "hho", "verify", "--method", plant(case, Path(scratch, "solver")), "--only", case.only, "--out", out]
        run = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
        results = out / "results.json"
        checks = json.loads(results.read_text(encoding="utf-8"))["checks"] if results.exists() else []
    failed = [check["reason"] for check in checks if check["status"] == "fail"]
    if case.reason is None:
        right = run.returncode == 0 and not failed
    else:
        right = run.returncode == 1 and any(case.reason in reason for reason in failed)
    print(f"{'ok' if right else 'WRONG'}  {case.name}: {len(failed)} of {len(checks)} checks fail", flush=True)
    if not right:
        print(run.stderr, run.stdout, flush=True)
    return right


if __name__ == "__main__":
    chosen = [case for case in CASES if any(word in case.name for word in sys.argv[1:] or [""])]
    if not chosen:
        sys.exit("no case has such a name")
    # The runs are short, so the quick compiler serves them best.
    os.environ["HHO_JAVA_OPTS"] = "-XX:TieredStopAtLevel=1 " + os.environ.get("HHO_JAVA_OPTS", "")
    # It builds the command if need be, which two runs must not do at once.
    subprocess.run([ROOT / "hho", "--version"], check=True)
    with ThreadPoolExecutor(2) as pool:
        sys.exit(0 if all(list(pool.map(holds, chosen))) else 1)
