"""Solves each job with CalculiX: writes a deck, runs ccx, and reads its tables.

Usage: solve.py ELEMENT FOLDER...
"""

import json
import math
import os
import subprocess
import sys

# Of Newton's residuals and corrections. The defaults, 0.005 and 0.01, leave errors that would hide an order.
TOLERANCES = "1e-9, 1e-8, , , 1e-9, , 1e-8, 1e-12"


def table(name):
    with open(name, encoding="utf-8") as file:
        return [[float(word) for word in line.split()] for line in file]


def save(name, rows, header=""):
    with open(name, "w", encoding="utf-8") as file:
        file.write(header + "".join(" ".join(map(str, row)) + "\n" for row in rows))


def card(*entries):
    """CalculiX reads 20 characters of a number, and 16 entries of a line."""
    words = [f"{entry:.12e}" if isinstance(entry, float) else str(entry) for entry in entries]
    return ",\n".join(",".join(words[i : i + 16]) for i in range(0, len(words), 16))


def thickness(problem):
    """CalculiX makes bricks of plane elements, which lose digits if they are far thicker than wide."""
    if problem["dimension"] == 3:
        return 1.0
    return float(max(max(axis) - min(axis) for axis in zip(*problem["nodes"])))


def stress_factor(problem):
    """Newton's method takes a residual under 1e-6 for zero, in any units. In these, that is about 1e-10 of the forces."""
    if not problem.get("finite_strain", False):
        return 1.0
    size = max(max(axis) - min(axis) for axis in zip(*problem["nodes"]))
    return 10.0 ** round(4 - math.log10(size**2 * max(m["parameters"]["mu"] for m in problem["materials"])))


def deck(problem, element, held, forces):
    """Its nodes, elements and components are numbered from 1. Under NLGEOM, *ELASTIC is Saint Venant-Kirchhoff."""
    t, scale = thickness(problem), stress_factor(problem)
    yield "*NODE, NSET=NODES"
    yield from (card(n + 1, *x) for n, x in enumerate(problem["nodes"]))
    for m, material in enumerate(problem["materials"]):
        lam, mu = material["parameters"]["lambda"], material["parameters"]["mu"]
        yield f"*ELEMENT, TYPE={element}, ELSET=E{m}"
        for c, cell in enumerate(problem["cells"]):
            if cell["material"] == m:
                yield card(c + 1, *(n + 1 for n in cell["nodes"]))
        yield f"*ELSET, ELSET=CELLS\nE{m}\n*MATERIAL, NAME=M{m}\n*ELASTIC"
        yield card(scale * mu * (3 * lam + 2 * mu) / (lam + mu), lam / (2 * (lam + mu)))
        yield f"*SOLID SECTION, ELSET=E{m}, MATERIAL=M{m}" + (f"\n{card(t)}" if problem["dimension"] == 2 else "")
    finite = problem.get("finite_strain", False)
    if finite:
        # Under NLGEOM, COORD is on the deformed body, so a step without loads prints the points at rest.
        yield "*STEP, INC=1\n*STATIC\n*BOUNDARY"
        yield from (card(n + 1, c + 1, c + 1, 0.0) for n, c in held)
        yield "*EL PRINT, ELSET=CELLS\nCOORD, ENER\n*END STEP"
        yield "*STEP, NLGEOM, INC=1000\n*CONTROLS, PARAMETERS=FIELD\n" + TOLERANCES + "\n*STATIC"
    else:
        yield "*STEP\n*STATIC"
    yield "*BOUNDARY"
    yield from (card(n + 1, c + 1, c + 1, value) for (n, c), value in held.items())
    yield "*CLOAD"
    yield from (card(n + 1, c + 1, scale * t * f) for n, force in enumerate(forces) for c, f in enumerate(force))
    yield "*NODE PRINT, NSET=NODES\nU, RF\n*EL PRINT, ELSET=CELLS\nS" + ("" if finite else ", COORD")
    yield "*EL PRINT, ELSET=CELLS, TOTALS=ONLY\nELSE\n*END STEP\n"


def printed():
    """The tables of job.dat, by the first word of their headings. Of several increments the last is kept."""
    tables = {}
    with open("job.dat", encoding="utf-8") as file:
        for words in filter(None, map(str.split, file)):
            if words[0].isalpha():
                rows = tables[words[0]] = []
            else:
                # Fortran leaves out the E before an exponent of three digits.
                rows.append([w[:-4] + "E" + w[-4:] if w[-4:-3] in ("+", "-") and "." in w else w for w in words])
    return tables


def solve(element):
    with open("problem.json", encoding="utf-8") as file:
        problem = json.load(file)
    d = problem["dimension"]
    held = {(int(n), int(c)): value for n, c, value in table("held.txt")}
    loads = zip(table("body-forces.txt"), table("traction-forces.txt"))
    forces = [[f + t for f, t in zip(body[1:], traction[1:])] for body, traction in loads]
    with open("job.inp", "w", encoding="utf-8") as file:
        file.write("\n".join(deck(problem, element, held, forces)))
    run = subprocess.run(["ccx", "job"], capture_output=True, text=True, check=False)
    if run.returncode != 0 or "*ERROR" in run.stdout:
        sys.exit(f"{run.stdout}{run.stderr}ccx failed with exit code {run.returncode}")

    tables = printed()
    scale = stress_factor(problem)
    t = scale * thickness(problem)
    displacements = [[int(n) - 1, *u[:d]] for n, *u in tables["displacements"]]
    save("displacement.txt", displacements, f"# unknowns: {d * len(forces) - len(held)}\n")
    # RF is the whole external force at a node, so the load is taken from it.
    external = {int(n) - 1: force for n, *force in tables["forces"]}
    supports = sorted({n for n, _ in held})
    save("reactions.txt", ([n, *(float(r) / t - f for r, f in zip(external[n], forces[n]))] for n in supports))
    components = (0, 1, 3, 2) if d == 2 else range(6)
    points = zip(tables["global"], tables["stresses"])
    rows = ([int(x[0]) - 1, *x[2 : 2 + d], *(float(s[2 + i]) / scale for i in components)] for x, s in points)
    save("stress.txt", sorted(rows))
    save("energy.txt", [[float(tables["total"][0][0]) / t]])


if __name__ == "__main__":
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if sys.argv[1] == "--version":
        print("CalculiX", subprocess.run(["ccx", "-v"], capture_output=True, text=True, check=False).stdout.split()[-1])
    for folder in [os.path.abspath(argument) for argument in sys.argv[2:]]:
        os.chdir(folder)
        solve(sys.argv[1])
