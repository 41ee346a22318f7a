#!/usr/bin/env python3
"""Plants bugs in copies of the shipped adapters, and checks the diagnosis that each gets.

Usage: diagnosis.py [WORD...], to run only the cases whose cause or solver is one of the words.
Needs Debian's calculix-ccx, freefem++, python3-dolfinx and python3-getfem.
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
SOUND = "none"
FAMILIES = {"CPE4": "cartesian", "CPE8": "cartesian", "C3D8": "hexahedral", "C3D10": "tetrahedral"}

MIXED = """
degrees = [{degree}]
exact = "{exact}"
material = {{ lambda = 3, mu = 2 }}
meshes = {{ family = "{family}", levels = {levels} }}
expect = {{ {expect} }}
boundary = [
  {{ region = "left", displacement = "exact" }},
  {{ region = "bottom", components = "y", displacement = "exact" }},
  {{ region = "boundary", traction = "exact" }},
]
"""
WAVE = {"exact": "sin(2*x + y)/20; cos(x - 2*y)/20", "levels": [1, 2, 3], "expect": ""}
ORDERS = MIXED, WAVE
TWO_LEVELS = MIXED, {**WAVE, "levels": [1, 2]}
PATCH = MIXED, {"exact": "(x + 2*y)/21; (y - 3*x)/23", "levels": [2], "expect": "reproduced = true"}
SOLID_PATCH = MIXED, {**PATCH[1], "exact": "(x + 2*y)/21; (y - 3*z)/23; (x + z)/19", "levels": [1]}
GENTLE_PATCH = MIXED, {**SOLID_PATCH[1], "exact": "(x + 2*y)/210; (y - 3*z)/230; (x + z)/190"}
INCOMPRESSIBLE = (
    """
degrees = [{degree}]
exact = "sin(pi*x)^2*sin(2*pi*y)/20; -sin(2*pi*x)*sin(pi*y)^2/20"
material = {{ lambda = 1e5, mu = 1 }}
meshes = {{ family = "{family}", levels = [1, 2, 3] }}
""",
    {},
)


class Case(NamedTuple):
    cause: str
    solver: str
    degree: int
    study: tuple
    bug: str
    evidence: str
    old: str = ""
    new: str = ""
    file: str = "solve.py"


# fmt: off
CASES = [
    Case("plane-stress", "calculix:CPE8", 2, ORDERS, "CPS elements", "λ = 1.714, μ = 2.000",
         "TYPE={element}", "TYPE={element.replace('CPE', 'CPS')}"),
    Case("plane-stress", "freefem", 1, PATCH, "the λ of plane stress", "λ = 1.714, μ = 2.000",
         "[lame, centres",
         "[2 * lame[:, 0] * lame[:, 1] / (lame[:, 0] + 2 * lame[:, 1]), lame[:, 1], centres"),
    Case("moduli", "getfem", 2, ORDERS, "λ and μ swapped", "λ = 2.000, μ = 3.000: swapped",
         '"u", "lambda", "mu")', '"u", "mu", "lambda")'),
    Case("moduli", "calculix:C3D8", 1, SOLID_PATCH, "Young's modulus 0.1% too large", "1.001 times",
         "card(scale * mu", "card(1.001 * scale * mu"),
    Case("rotation", "fenicsx", 1, PATCH, "the gradient for the strain", "rigid rotation",
         "ufl.sym(ufl.grad(u))", "ufl.grad(u)"),
    Case("rotation", "freefem", 2, ORDERS, "the gradient for the strain", "rigid rotation",
         "[dx(u), dy(u#y), (dy(u) + dx(u#y)) / sqrt(2.)]", "[dx(u), dy(u#y), dy(u), dx(u#y)]", "solve.edp"),
    Case("law", "calculix:C3D8", 1, GENTLE_PATCH, "NLGEOM left on", "right at small strain", "*STEP\\n", "*STEP, NLGEOM\\n"),
    Case("law", "getfem", 1, PATCH, "a body that stiffens as it moves", "right at small strain",
         "    rows = np", "    u[free] /= 1 + np.abs(u[free] - u[free].mean()).max()\n    rows = np"),
    Case("traction", "fenicsx", 1, ORDERS, "the sign", "-1 times", "load += sum", "load -= sum"),
    Case("traction", "freefem", 2, ORDERS, "one point on each edge", "shared among the nodes",
         "int1d(Th)(", "int1d(Th, qfe = qf1pE)(", "solve.edp"),
    Case("body-force", "calculix:CPE4", 1, ORDERS, "a factor of 2", "2 times", "[f + t for", "[2 * f + t for"),
    Case("body-force", "getfem", 2, ORDERS, "one point in each cell", "quadrature",
         'add_source_term(rule, "f.Test_u")', 'add_source_term(gf.MeshIm(mesh, 1), "f.Test_u")'),
    Case("supports", "getfem", 1, PATCH, "rollers hold every component", "should be free",
         'for c in face["fixed"]:', 'for c in range(d) if face["fixed"] else []:'),
    Case("supports", "calculix:CPE3", 1, PATCH, "held values are zero", "held values",
         "c + 1, c + 1, value)", "c + 1, c + 1, 0.0)"),
    Case("precision", "getfem", 1, PATCH, "five digits", "5 significant digits", 'rows, fmt="%.17g"', 'rows, fmt="%.5g"'),
    Case("precision", "fenicsx", 2, PATCH, "a loose iteration", "loose iterative tolerance",
         '"preonly", "pc_type": "cholesky"', '"cg", "ksp_rtol": 1e-5, "pc_type": "jacobi"'),
    Case("locking", "freefem", 1, INCOMPRESSIBLE, "P1 as it is", "λ/μ"),
    Case("locking", "calculix:CPE4", 1, INCOMPRESSIBLE, "Q1 as it is", "λ/μ"),
    Case("energy", "getfem", 1, PATCH, "the energy is doubled", "displacement is right", "stiffness.mult(u) / 2", "stiffness.mult(u)"),
    Case("unknown", "calculix:CPE3", 1, PATCH, "a deck that is missing", "not probed", '"ccx", "job"', '"ccx", "jab"'),
    Case(SOUND, "calculix:CPE8", 2, TWO_LEVELS, "seven digits, two levels", ""),
    Case(SOUND, "freefem", 2, TWO_LEVELS, "two levels", ""),
]
# fmt: on


def plant(case, folder):
    """Returns the copy's study."""
    adapter, _, variant = case.solver.partition(":")
    shutil.copytree(ROOT / "examples/adapters" / adapter, folder)
    if case.old:
        source = (folder / case.file).read_text(encoding="utf-8")
        if source.count(case.old) != 1:
            raise ValueError(f"the patch does not apply: {adapter}/{case.file} must have {case.old!r} once")
        (folder / case.file).write_text(source.replace(case.old, case.new), encoding="utf-8")
    template, values = case.study
    study = template.format(degree=case.degree, family=FAMILIES.get(variant, "triangular"), **values)
    solver = (f"variant = '{variant}'\n" if variant else "") + (folder / "SOLVER.toml").read_text(encoding="utf-8")
    solver = solver.replace("\n[", "\n[solver.")
    (folder / "study.toml").write_text(f"{study}[solver]\n{solver}", encoding="utf-8")
    return folder / "study.toml"


def holds(case):
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "out")
        command = [ROOT / "hho", "verify", plant(case, Path(scratch, "adapter")), "--out", out, "--jobs", "1"]
        run = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
        results = out / "results.json"
        found = json.loads(results.read_text(encoding="utf-8"))["diagnosis"] if results.exists() else []
    if case.cause == SOUND:
        right = run.returncode == 3 and not found
    else:
        right = [each["cause"] for each in found] == [case.cause] and case.evidence in found[0]["evidence"]
    lines = [f"{'ok' if right else 'WRONG'}  {case.cause}, {case.solver}: {case.bug}"]
    lines += [f"      {each['cause']}: {each['evidence']}" for each in found]
    print("\n".join(lines if right else [*lines, run.stderr, run.stdout]), flush=True)
    return right


if __name__ == "__main__":
    words = set(sys.argv[1:])
    chosen = [case for case in CASES if not words or words & {case.cause, case.solver.partition(":")[0]}]
    if not chosen:
        sys.exit("no case has that cause or solver")
    # The runs are short, so the quick compiler serves them best.
    os.environ["HHO_JAVA_OPTS"] = "-XX:TieredStopAtLevel=1 " + os.environ.get("HHO_JAVA_OPTS", "")
    # It builds the command if need be, which two runs must not do at once.
    subprocess.run([ROOT / "hho", "--version"], check=True)
    with ThreadPoolExecutor(2) as pool:
        verdicts = list(pool.map(holds, chosen))
    print(f"{sum(verdicts)} of {len(verdicts)} diagnoses are right")
    sys.exit(0 if all(verdicts) else 1)
