"""Quadratic triangles in plane strain. PLANTED names a bug of bugs.txt, or a sound option: cg, penalty or taylor-hood."""
import json
import os
import runpy
import sys

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph, linalg

PLANTED = os.environ.get("PLANTED", "")
TRACE = np.array([1.0, 1.0, 0.0])  # Strains and stresses are (xx, yy, √2 xy).
ROOT2 = np.sqrt(2)


def on(name):
    return name in PLANTED.split(",")


def triangle_rule():
    """Dunavant's six points, of degree 4, as barycentric coordinates and weights that add up to 1."""
    a, b, w = 0.445948490915965, 0.091576213509771, 0.223381589678011
    points = [np.roll([1 - 2 * c, c, c], i) for c in (a, b) for i in range(3)]
    return np.array(points), np.repeat([w, 1 / 3 - w], 3)


def shapes(at):
    return np.hstack([at * (2 * at - 1), 4 * at * np.roll(at, -1, axis=1)])


class Body:
    def __init__(self, folder):
        self.folder = folder
        with open(f"{folder}/problem.json", encoding="utf-8") as file:
            self.problem = json.load(file)
        self.nodes = np.array(self.problem["nodes"])
        self.cells = np.array([c["nodes"] for c in self.problem["cells"]])
        self.region = np.array([c["material"] for c in self.problem["cells"]])
        self.dofs = (2 * self.cells[:, :, None] + [0, 1]).reshape(-1, 12)
        self.size = 2 * len(self.nodes)
        self.corners = self.nodes[self.cells[:, :3]]
        jacobian = self.corners[:, 1:] - self.corners[:, :1]
        self.area = np.linalg.det(jacobian) / 2
        inverse = np.linalg.inv(jacobian)
        if on("area-guarded"):
            inverse *= (self.area / (self.area + 1e-15))[:, None, None]
        if not on("jacobian-transposed"):
            inverse = inverse.transpose(0, 2, 1)
        self.slopes = np.concatenate([-inverse.sum(axis=1, keepdims=True), inverse], axis=1)

    def moduli(self, region):
        materials = self.problem["materials"][:: -1 if on("materials-reversed") else 1]
        lam, mu = (np.array([m["parameters"][key] for m in materials])[region, None] for key in ("lambda", "mu"))
        if on("plane-stress"):
            lam = 2 * lam * mu / (lam + 2 * mu)
        if on("poisson-capped"):
            lam = np.minimum(lam, 499 * mu)
        nonlinear = np.array([m["law"] != "linear" and not on("law-ignored") for m in materials])[region, None]
        return lam, mu, nonlinear

    def strain_matrix(self, at):
        """B[cell, point, component, dof]."""
        by_coordinate = np.zeros((len(at), 6, 3))
        for i in range(3):
            j = (i + 1) % 3
            by_coordinate[:, i, i] = 4 * at[:, i] - 1
            by_coordinate[:, 3 + i, i], by_coordinate[:, 3 + i, j] = 4 * at[:, j], 4 * at[:, i]
        if on("derivative-mistyped"):
            by_coordinate[:, 5, 0] = 4 * at[:, 1]
        gradient = by_coordinate @ self.slopes[:, None]
        b = np.zeros((len(self.cells), len(at), 3, 12))
        b[:, :, 0, 0::2], b[:, :, 1, 1::2] = gradient[..., 0], gradient[..., 1]
        b[:, :, 2, 0::2], b[:, :, 2, 1::2] = gradient[..., 1] / ROOT2, gradient[..., 0] / ROOT2
        return b

    def gather(self, local):
        return np.bincount(self.dofs.ravel(), local.ravel(), self.size)

    def assemble(self, local):
        rows, columns = np.repeat(self.dofs, 12, axis=1).ravel(), np.tile(self.dofs, 12).ravel()
        values = local.ravel()
        if on("assembly-overwrites"):
            last = np.unique((rows * self.size + columns)[::-1], return_index=True)[1]
            keep = (rows == columns) | np.isin(np.arange(len(rows)), len(rows) - 1 - last)
            values = values * keep
        if on("small-entries-dropped"):
            values = values * (abs(values) > 1e-10)
        matrix = sparse.csr_matrix((values, (rows, columns)), (self.size, self.size))
        return matrix + 1e-14 * sparse.identity(self.size) if on("diagonal-shifted") else matrix

    def body_forces(self):
        at, weights = triangle_rule()
        where = np.full_like(at, 1 / 3) if on("body-force-at-centroid") else at
        points = where @ self.corners
        force = np.zeros_like(points)
        for m in np.unique(self.region):
            source = self.problem["materials"][0 if on("first-source") else m]["source"]
            inside = self.region == m
            function = runpy.run_path(f"{self.folder}/{source}.py")["body_force"]
            force[inside] = np.moveaxis(function(points[inside, :, 0], points[inside, :, 1]), 0, -1)
        share = np.full((len(at), 6), 1 / 6) if on("body-force-lumped") else shapes(at)
        return self.gather((share.T * weights) @ force * self.area[:, None, None]) * (not on("body-force-dropped"))

    def boundary(self):
        """The forces of the tractions, the held values by dof, and the nodes of held faces."""
        forces, held, supported = np.zeros((len(self.nodes), 2)), {}, set()
        t, weights = np.polynomial.legendre.leggauss(4)
        share = np.full((3, 4), 1 / 3) if on("traction-in-thirds") else np.array([t * (t - 1) / 2, t * (t + 1) / 2, 1 - t * t])
        powers = np.array(self.problem["powers"])[:, 0]
        for face in self.problem["faces"]:
            nodes = face["nodes"]
            a, b, middle = ends = self.nodes[nodes]

            def table(name, points, face=face):
                return ((points - face["origin"]) @ face["axes"][0])[:, None] ** powers @ np.array(face[name]).T

            half = 0.5 if on("traction-without-length") else np.hypot(*(b - a)) / 2
            forces[nodes] += half * (share * weights) @ table("traction", middle + t[:, None] * (b - a) / 2)
            values = table("displacement", ends)
            if on("middles-averaged"):
                values[2] = values[:2].mean(axis=0)
            for c in (0, 1) if face["fixed"] and on("rollers-clamped") else face["fixed"]:
                held.update({2 * n + c: v for n, v in zip(nodes[: 2 if on("middles-not-held") else 3], values[:, c])})
                supported.update(nodes)
        return forces.ravel() * (-1 if on("traction-negated") else 1), held, sorted(supported)


def law(strain, lam, mu, nonlinear):
    """Energy, stress and tangent of Ψ = α/2 tr² + μ φ(ρ), where φ is ρ, or ρ/2 + √(1 + ρ) − 1."""
    trace = strain @ TRACE
    d = np.where(nonlinear & on("deviator-of-3d"), 3, 2)
    projector = np.eye(3) - np.outer(TRACE, TRACE) / d[..., None, None]
    if on("shear-doubled"):
        projector = projector * [1, 1, 2]
    deviator = (projector @ strain[..., None])[..., 0]
    rho = (deviator * strain).sum(axis=-1)
    root = np.sqrt(1 + rho)
    phi, slope, curve = rho / 2 + rho / (root + 1), (1 + 1 / root) / 2, -1 / (4 * root**3)
    if on("law-without-root"):
        slope, curve = (1 + 1 / (1 + rho)) / 2, -1 / (2 * (1 + rho) ** 2)
    phi, slope, curve = np.where(nonlinear, phi, rho), np.where(nonlinear, slope, 1), np.where(nonlinear, curve, 0)
    alpha = lam + 2 * mu / d
    stress = (alpha * trace)[..., None] * TRACE + (2 * mu * slope)[..., None] * deviator
    tangent = alpha[..., None, None] * np.outer(TRACE, TRACE) + (2 * mu * slope)[..., None, None] * projector
    tangent = tangent + (4 * mu * curve)[..., None, None] * deviator[..., :, None] * deviator[..., None, :]
    return alpha / 2 * trace**2 + mu * phi, stress, tangent


def solve_free(matrix, right, fixed):
    """The step that is zero at the fixed dofs."""
    if on("penalty"):
        springs = np.zeros(len(right))
        springs[fixed] = 1e9 * matrix.diagonal().max()
        return linalg.spsolve((matrix + sparse.diags(springs)).tocsc(), right)
    free = np.setdiff1d(np.arange(len(right)), fixed)
    block, step = matrix[free][:, free], np.zeros(len(right))
    if on("cg"):
        step[free] = conjugate_gradients(block, right[free])
    elif len(free):
        step[free] = linalg.splu(block.tocsc(), "MMD_AT_PLUS_A", 0.001, options={"SymmetricMode": True}).solve(right[free])
    return step


def conjugate_gradients(matrix, right):
    x, residual, scale = np.zeros_like(right), right.copy(), 1 / matrix.diagonal()
    direction = scale * residual
    product = residual @ direction
    while np.linalg.norm(residual) > 1e-10 * np.linalg.norm(right):
        image = matrix @ direction
        length = product / (direction @ image)
        x, residual = x + length * direction, residual - length * image
        previous, product = product, residual @ (scale * residual)
        direction = scale * residual + product / previous * direction
    return x


def taylor_hood(body, b, measure, at, lam, mu, load, u, fixed):
    """With a continuous linear pressure p = λ div u. Gives the displacement, the stress and the internal forces."""
    count = body.cells[:, :3].max() + 1
    shear = body.assemble(np.einsum("cq,cqia,cqib->cab", 2 * mu * measure, b, b, optimize=True))
    local = np.einsum("cq,qp,cqa->cpa", measure, at, b[:, :, 0] + b[:, :, 1])
    corners = body.cells[:, :3]
    coupling = sparse.csr_matrix((local.ravel(), (np.repeat(corners, 12, 1).ravel(), np.tile(body.dofs, 3).ravel())), (count, body.size))
    # p is scaled by μ/h, so that the blocks are of one size in any units.
    unit = mu.max() / np.sqrt(body.area.mean())
    local = np.einsum("cq,qp,qr->cpr", measure / np.where(lam == 0, 1e-30 * mu, lam), at, at)
    mass = sparse.csr_matrix((local.ravel(), (np.repeat(corners, 3, 1).ravel(), np.tile(corners, 3).ravel())))
    matrix = sparse.bmat([[shear, unit * coupling.T], [unit * coupling, -unit * unit * mass]]).tocsr()
    x = np.append(u, np.zeros(count))
    x += solve_free(matrix, np.append(load, np.zeros(count)) - matrix @ x, fixed)
    u, pressure = x[: body.size], unit * x[body.size :][corners] @ at.T
    stress = 2 * mu[..., None] * (b @ u[body.dofs][:, None, :, None])[..., 0] + pressure[..., None] * TRACE
    return u, stress, (matrix @ x)[: body.size]


def solve(folder):
    body = Body(folder)
    at, weights = triangle_rule()
    if on("weight-mistyped"):
        weights[0] = 0.2234
    if on("points-mistyped"):
        at[3:] = [np.roll([1 - 2 * 0.0951576, 0.0951576, 0.0951576], i) for i in range(3)]
    b, measure = body.strain_matrix(at), body.area[:, None] * weights
    if on("last-cell-skipped"):
        measure[-1] *= 1e-9
    lam, mu, nonlinear = body.moduli(body.region * (not on("first-material")))
    tractions, held, supported = body.boundary()
    load = body.body_forces() + tractions
    fixed = np.array(list(held), dtype=int)
    u = np.zeros(body.size)
    u[fixed] = list(held.values())

    def strain():
        return (b @ u[body.dofs][:, None, :, None])[..., 0]

    def stiffness(tangent):
        weighted = (tangent * measure[..., None, None]) @ b
        return body.assemble(b.reshape(len(b), -1, 12).transpose(0, 2, 1) @ weighted.reshape(len(b), -1, 12))

    def internal():
        stress = law(strain(), lam, mu, nonlinear)[1]
        return body.gather(np.einsum("cqi,cqia->ca", stress * measure[..., None], b))

    matrix = stiffness(law(0 * strain(), lam, mu, nonlinear)[2])
    mixed = on("taylor-hood") and not nonlinear.any()
    if mixed:
        u, stress, forces = taylor_hood(body, b, measure, at, lam, mu, load, u, fixed)
        density = (stress * strain()).sum(axis=-1) / 2
    else:
        u += solve_free(matrix, load - matrix @ u, fixed)
        steps = 1 if on("newton-one-step") else 4 if on("newton-frozen-tangent") else 25
        for _ in range(steps if nonlinear.any() else 0):
            if not on("newton-frozen-tangent"):
                matrix = stiffness(law(strain(), lam, mu, nonlinear)[2])
            residual = load - internal()
            if on("newton-loose") and np.linalg.norm(np.delete(residual, fixed)) < 1e-3 * np.linalg.norm(residual):
                break
            step = solve_free(matrix, residual, fixed)
            u += step
            if np.linalg.norm(step) <= 1e-8 * np.linalg.norm(u):  # The next step would be its square.
                break
        density, stress, _ = law(strain(), lam, mu, nonlinear)
        forces = internal()

    if on("stress-first-material"):
        stress = law(strain(), *body.moduli(0 * body.region))[1]
    if on("stress-plane-stress"):
        stress = law(strain(), 2 * lam * mu / (lam + 2 * mu), mu, nonlinear)[1]
    if on("stress-by-hooke"):
        stress = law(strain(), lam, mu, nonlinear & False)[1]
    if on("stress-of-centroid"):
        stress = stress * 0 + (weights @ stress)[:, None]
    stress = stress / [1, 1, ROOT2 / 2 if on("stress-shear-doubled") else ROOT2]
    if on("stress-columns-swapped"):
        stress = stress[..., [0, 2, 1]]

    if on("energy-shear-once"):
        density = density - mu * strain()[..., 2] ** 2 / 2
    energy = load @ u / 2 if on("energy-from-loads") else (density * measure).sum() * (2 if on("energy-without-half") else 1)

    reactions = np.zeros(body.size)
    reactions[fixed] = (forces if on("reactions-with-load") else forces - load)[fixed] * (-1 if on("reactions-negated") else 1)
    reactions = reactions.reshape(-1, 2)
    if on("reactions-of-corners"):
        reactions[body.cells[:, :3].max() + 1 :] = 0

    u = u.reshape(-1, 2)
    if on("results-in-band-order"):
        u = u[csgraph.reverse_cuthill_mckee(matrix[::2][:, ::2].tocsr(), True)]
    if on("results-shifted"):
        u = np.roll(u, 1, axis=0)
    if on("results-by-first-use"):
        u = u[np.argsort(np.unique(body.cells, return_index=True)[1])]

    def write(name, ids, *columns):
        table = np.column_stack([ids, *columns])
        with open(f"{folder}/{name}.txt", "w", encoding="utf-8") as file:
            file.write(("%d" + " %.17g" * (table.shape[1] - 1) + "\n") * len(table) % tuple(table.ravel().tolist()))

    write("displacement", np.arange(len(u)), u)
    write("stress", np.repeat(np.arange(len(b)), 3), (at[3:] @ body.corners).reshape(-1, 2), stress[:, 3:].reshape(-1, 3))
    write("reactions", supported, reactions[supported])
    with open(f"{folder}/energy.txt", "w", encoding="utf-8") as file:
        file.write(f"{energy:.17g}\n")


for job in sys.argv[1:] or ["."]:
    solve(job)
