"""Solves for displacements that each method reproduces, and checks every array of the VTU file with two readers."""

import subprocess
import sys
import tempfile
from pathlib import Path

import meshio
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

LAMBDA, MU = 3.0, 2.0

# Relative to the field. Strains are taken 1e-10 of a cell inside it, and the solves' round-off is smaller.
TOLERANCE = 1e-8

# u = A x + bend * (x y, y z + x x, x z), of which a 2D case keeps the plane z = 0.
A = np.array([[0.3, 0.5, -0.2], [-0.1, 0.2, 0.4], [0.6, 0.1, -0.3]])
BEND = ["x*y", "y*z + x*x", "x*z"]

# A prism over a U, which no point sees whole. RF format, volume 7.
U_OUTLINE = [(0, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3)]

# Mesh, dimension, measure, method, degree, the displacement's degree, and whether there are tractions.
CASES = [
    ("nonconvex:1", 2, 1, "hho", 2, 3, True),
    ("voronoi:0", 2, 1, "hho-2015", 1, 2, True),
    ("nonmatching:0", 2, 1, "lagrange", 2, 2, False),
    ("hexagonal:0", 2, 1, "vem", 1, 1, False),
    ("voronoi3d:1", 3, 1, "hho", 1, 2, True),
    ("nonconvex3d:1", 3, 1, "hdg", 1, 2, True),
    ("u.ele", 3, 7, "hho", 1, 2, True),
]


def write_u_prism(folder):
    nodes = [(x, y, z) for z in (0, 1) for x, y in U_OUTLINE]
    faces = [range(8), range(8, 16)] + [(i, (i + 1) % 8, (i + 1) % 8 + 8, i + 8) for i in range(8)]
    (folder / "u.node").write_text("16 3 0 0\n" + "".join(f"{i} {x} {y} {z}\n" for i, (x, y, z) in enumerate(nodes)))
    rows = "".join(f"{i} {len(face)} {' '.join(map(str, face))}\n" for i, face in enumerate(faces))
    (folder / "u.ele").write_text(f"1 0\n0 {len(faces)}\n{rows}")


def formula(d, bend):
    rows = [" + ".join(f"({A[i, j]})*{'xyz'[j]}" for j in range(d)) + f" + {bend}*({BEND[i]})" for i in range(d)]
    return "; ".join(rows).replace("z", "z" if d == 3 else "0")


def exact_fields(points, d, bend):
    x, y, z = points.T
    zero = np.zeros_like(x)
    plane = np.diag([1, 1, d - 2])
    u = (points @ A.T + bend * np.stack([x * y, y * z + x * x, x * z], axis=1)) @ plane
    bent = np.array([[y, x, zero], [2 * x, z, y], [z, zero, x]]).transpose(2, 0, 1)
    gradient = plane @ (A + bend * bent) @ plane
    strain = (gradient + gradient.transpose(0, 2, 1)) / 2
    stress = 2 * MU * strain + LAMBDA * np.einsum("nii,jk->njk", strain, np.eye(3))
    principal = np.linalg.eigvalsh(stress)
    von_mises = np.sqrt(((principal - np.roll(principal, 1, axis=1)) ** 2).sum(axis=1) / 2)
    six = (slice(None), [0, 1, 2, 0, 1, 0], [0, 1, 2, 1, 2, 2])
    return {"displacement": u, "strain": strain[six], "stress": stress[six], "von_mises": von_mises}, stress


def require_close(name, found, expected):
    error = np.abs(np.reshape(found, np.shape(expected)) - expected).max()
    if not error <= TOLERANCE * np.abs(expected).max():
        raise AssertionError(f"{name} is off by {error:.3g}")


def read_with_vtk(file):
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(file))
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    return sizes.GetOutput()


def check(file, d, measure, order, has_tractions):
    grid, other = read_with_vtk(file), meshio.read(file)
    points = vtk_to_numpy(grid.GetPoints().GetData())
    require_close("meshio's points", other.points, points)
    sizes = vtk_to_numpy(grid.GetCellData().GetArray("Area" if d == 2 else "Volume"))
    require_close("the measure", sizes.sum(), measure)
    require_close("the measure without signs", np.abs(sizes).sum(), measure)
    cells = vtk_to_numpy(grid.GetCellData().GetArray("cell"))[vtk_to_numpy(grid.GetCellData().GetArray("face")) < 0]
    if np.any(np.bincount(cells) % order**d):
        raise AssertionError(f"the pieces of a cell are not cut into {order**d} each")

    expected, stress = exact_fields(points, d, bend=int(order > 1))
    if ("traction" in other.point_data) != has_tractions:
        raise AssertionError("tractions are there only if the method has them")
    if has_tractions:
        normals = other.point_data["face_normal"]
        faces = other.cells_dict["line" if d == 2 else "triangle"]
        require_close("a normal's length", np.linalg.norm(normals[faces], axis=2), np.ones(faces.shape))
        along = points[faces[:, 1]] - points[faces[:, 0]]
        require_close("a normal's slant", 1 + np.einsum("ni,ni->n", along, normals[faces[:, 0]]), np.ones(len(faces)))
        expected["traction"] = np.einsum("nij,nj->ni", stress, normals)
    for name, values in expected.items():
        require_close(f"{name} in VTK", vtk_to_numpy(grid.GetPointData().GetArray(name)), values)
        require_close(f"{name} in meshio", other.point_data[name], values)
    if grid.GetFieldData().GetArray("stress_zz_estimated").GetValue(0) != 0:
        raise AssertionError("the linear law determines the stress across the plane")


def main(hho):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_u_prism(folder)
        for mesh, d, measure, method, degree, order, has_tractions in CASES:
            options = f"--mesh {mesh} --method {method} --degree {degree} --law linear --lambda {LAMBDA} --mu {MU}"
            command = [hho, "solve", *options.split(), "--exact", formula(d, int(order > 1)), "--vtu", "u.vtu"]
            subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
            check(folder / "u.vtu", d, measure, order, has_tractions)
            print(f"ok   {method}, degree {degree}, on {mesh}")


if __name__ == "__main__":
    main(str(Path(sys.argv[1]).resolve()))
