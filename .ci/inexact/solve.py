"""P1 and P2 triangles in plane strain. They are right, and the first argument says in what way they are not exact."""

import json
import os
import sys

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import scipy.sparse as sparse
from scipy.sparse.linalg import splu, spsolve

TOLERANCE = 1e-10
EDGES = [(0, 1), (1, 2), (2, 0)]
# In barycentric coordinates, with equal weights: exact to degree 2.
RULE = (np.ones((3, 3)) + 3 * np.eye(3)) / 6


def shapes(degree, place):
    """The shape functions at a point, and their derivatives by its barycentric coordinates."""
    unit = np.eye(3)
    if degree == 1:
        return place, unit
    values = [*(place * (2 * place - 1)), *(4 * place[i] * place[j] for i, j in EDGES)]
    slopes = [*np.diag(4 * place - 1), *(4 * (place[i] * unit[j] + place[j] * unit[i]) for i, j in EDGES)]
    return np.array(values), np.array(slopes)


class Body:
    """Strains are (xx, yy, 2xy), and stresses (xx, yy, xy)."""

    def __init__(self, job):
        self.degree, self.size = job["degree"], 2 * len(job["nodes"])
        self.cells = np.array([cell["nodes"] for cell in job["cells"]])
        self.unknowns = (2 * self.cells[:, :, None] + np.arange(2)).reshape(len(self.cells), -1)
        self.corners = np.array(job["nodes"])[self.cells[:, :3]]
        sides = self.corners[:, 1:] - self.corners[:, :1]
        self.areas = np.linalg.det(sides) / 2
        self.gradients = np.array([[-1, -1], [1, 0], [0, 1]]) @ np.linalg.inv(sides).swapaxes(1, 2)
        moduli = [job["materials"][cell["material"]]["parameters"] for cell in job["cells"]]
        lam, mu = (np.array([m[name] for m in moduli])[:, None, None] for name in ("lambda", "mu"))
        self.hooke = lam * np.outer([1, 1, 0], [1, 1, 0]) + mu * np.diag([2, 2, 1])

    def strain(self, place, cells=slice(None)):
        slopes = shapes(self.degree, place)[1] @ self.gradients[cells]
        strain = np.zeros((*slopes.shape[:-2], 3, self.unknowns.shape[1]))
        strain[..., 0, 0::2] = strain[..., 2, 1::2] = slopes[..., 0]
        strain[..., 1, 1::2] = strain[..., 2, 0::2] = slopes[..., 1]
        return strain

    def assemble(self, blocks, cells=slice(None)):
        rows, columns = np.broadcast_arrays(self.unknowns[cells, :, None], self.unknowns[cells, None, :])
        return sparse.csr_matrix((np.ravel(blocks), (rows.ravel(), columns.ravel())), (self.size, self.size))

    def stiffness(self):
        blocks = sum(strain.swapaxes(1, 2) @ self.hooke @ strain for strain in map(self.strain, RULE))
        return self.assemble(blocks * self.areas[:, None, None] / 3)

    def support_terms(self, faces):
        """∫ v · σ(u)n and ∫ γ v · u, over the held components of the boundary."""
        cells, fluxes, springs = [], [], []
        for face in (face for face in faces if face["fixed"]):
            cell, (nx, ny) = face["cells"][0], face["normal"]
            ends = np.array([self.cells[cell, :3] == node for node in face["nodes"][:2]], dtype=float)
            length = np.linalg.norm((ends[1] - ends[0]) @ self.corners[cell])
            gamma = 10 * self.degree**2 * self.hooke[cell, 0, 0] * length / self.areas[cell]
            for s, weight in zip(*np.polynomial.legendre.leggauss(3)):
                place = np.array([1 - s, 1 + s]) @ ends / 2
                held = np.kron(shapes(self.degree, place)[0], np.eye(2))[face["fixed"]]
                traction = np.array([[nx, 0, ny], [0, ny, nx]]) @ self.hooke[cell] @ self.strain(place, cell)
                cells.append(cell)
                fluxes.append(weight * length / 2 * held.T @ traction[face["fixed"]])
                springs.append(weight * length / 2 * gamma * held.T @ held)
        return self.assemble(fluxes, cells), self.assemble(springs, cells)


def preconditioner(matrix, contrast):
    """Jacobi's. A nearly incompressible body would take it minutes, and gets the factors of a shifted matrix."""
    diagonal = matrix.diagonal()
    if contrast < 100:
        return lambda residual: residual / diagonal
    return splu((matrix + sparse.diags(diagonal * 1e-4 / contrast)).tocsc()).solve


def conjugate_gradients(matrix, load, precondition):
    """Until the residual is the tolerance times the load."""
    u, residual, direction = np.zeros_like(load), load.copy(), np.zeros_like(load)
    previous, goal = 1, TOLERANCE * np.linalg.norm(load)
    while np.linalg.norm(residual) > goal:
        scaled = precondition(residual)
        product = residual @ scaled
        direction = scaled + product / previous * direction
        image = matrix @ direction
        step = product / (direction @ image)
        u, residual, previous = u + step * direction, residual - step * image, product
    return u


def worst_residual(matrix, load):
    """Leaves all of the residual that is allowed in the softest mode, where it does the most harm."""
    mode, inverse = np.ones_like(load), splu(matrix.tocsc()).solve
    for _ in range(2):
        mode = inverse(mode)
        mode /= np.linalg.norm(mode)
    return inverse(load + TOLERANCE * np.linalg.norm(load) * mode)


def solve(kind):
    with open("problem.json", encoding="utf-8") as file:
        job = json.load(file)
    body = Body(job)
    stiffness = body.stiffness()
    load = sum(np.loadtxt(f"{name}-forces.txt")[:, 1:].ravel() for name in ("body", "traction"))
    nodes, components, values = np.loadtxt("held.txt", ndmin=2).T
    held, given = np.zeros(body.size, dtype=bool), np.zeros(body.size)
    places = (2 * nodes + components).astype(int)
    held[places], given[places] = True, values

    if kind == "nitsche":
        flux, springs = body.support_terms(job["faces"])
        u = spsolve(stiffness - flux - flux.T + springs, load + (springs - flux.T) @ given)
        reactions = flux @ u - springs @ (u - given)
    elif kind == "penalty":
        springs = sparse.diags(held * stiffness.diagonal() / TOLERANCE)
        # Rows of one size keep the pivots of the factorisation sound.
        scale = sparse.diags(1 / (stiffness + springs).diagonal())
        u = spsolve(scale @ (stiffness + springs), scale @ (load + springs @ given))
        reactions = held * (stiffness @ u - load)
    else:
        u, matrix, forces = given.copy(), stiffness[~held][:, ~held], (load - stiffness @ given)[~held]
        if kind == "cg":
            contrast = np.max(body.hooke[:, 0, 0] / body.hooke[:, 2, 2])
            u[~held] = conjugate_gradients(matrix, forces, preconditioner(matrix, contrast))
        else:
            u[~held] = worst_residual(matrix, forces)
        reactions = held * (stiffness @ u - load)
    energy = u @ (stiffness @ u) / 2
    centre = np.full(3, 1 / 3)
    stress = (body.hooke @ body.strain(centre) @ u[body.unknowns][:, :, None])[:, :, 0]

    def write(name, ids, *columns):
        np.savetxt(name, np.column_stack([ids, *columns]), fmt="%.17g")

    supports = np.unique(nodes).astype(int)
    write("displacement.txt", range(body.size // 2), u.reshape(-1, 2))
    write("stress.txt", range(len(stress)), centre @ body.corners, stress)
    write("reactions.txt", supports, reactions.reshape(-1, 2)[supports])
    np.savetxt("energy.txt", [energy])


for folder in sys.argv[2:]:
    os.chdir(folder)
    solve(sys.argv[1])
