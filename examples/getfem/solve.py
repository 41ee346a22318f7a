"""Solves the problem in the working folder with GetFEM's Lagrange elements, for `hho verify`.

Takes the linear law on triangles or tetrahedra, with any number of materials.
"""

import argparse
import json
import runpy
import sys

import getfem as gf
import numpy as np


def vector_space(mesh, fem):
    space = gf.MeshFem(mesh, mesh.dim())
    space.set_fem(gf.Fem(fem))
    return space


def build_mesh(problem):
    d = problem["dimension"]
    if any(len(cell["vertices"]) != d + 1 for cell in problem["cells"]):
        sys.exit("this script takes triangles and tetrahedra only")
    vertices = np.array(problem["vertices"])
    mesh = gf.Mesh("empty", d)
    simplex = gf.GeoTrans(f"GT_PK({d},1)")
    for cell in problem["cells"]:
        mesh.add_convex(simplex, vertices[cell["vertices"]].T)
    return mesh


def local_face(problem, face):
    """GetFEM numbers a face of a simplex by the vertex that is opposite to it."""
    corners = problem["cells"][face["cells"][0]]["vertices"]
    return next(i for i, vertex in enumerate(corners) if vertex not in face["vertices"])


def add_materials(model, problem, sources, rule, data, scale_lambda):
    """The stiffness, the body force and the tractions."""
    d, mesh, nodes = problem["dimension"], data.mesh(), data.basic_dof_nodes().T
    lame = np.zeros((2, len(problem["cells"])))
    force, stress = np.zeros((len(nodes), d)), np.zeros((len(nodes), d, d))
    for c, cell in enumerate(problem["cells"]):
        parameters, source = problem["materials"][cell["material"]]["parameters"], sources[cell["material"]]
        lame[:, c] = scale_lambda * parameters["lambda"], parameters["mu"]
        for node in data.basic_dof_from_cv(c):
            force[node] = source["body_force"](*nodes[node])
            stress[node] = source["stress"](*nodes[node])
    constants = gf.MeshFem(mesh, 1)
    constants.set_fem(gf.Fem(f"FEM_PK({d},0)"))
    model.add_initialized_fem_data("lambda", constants, lame[0])
    model.add_initialized_fem_data("mu", constants, lame[1])
    model.add_initialized_fem_data("f", data, force.ravel(), [d])
    model.add_initialized_fem_data("sigma", data, stress.ravel(), [d, d])
    model.add_isotropic_linearized_elasticity_brick(rule, "u", "lambda", "mu")
    model.add_source_term(rule, "f.Test_u")
    boundary = 1
    mesh.set_region(boundary, mesh.outer_faces())
    # On the whole boundary: the rows of the fixed components are replaced anyway.
    model.add_source_term(rule, "(sigma*Normal).Test_u", boundary)


def add_supports(model, problem, sources, space):
    d, mesh, nodes = problem["dimension"], space.mesh(), space.basic_dof_nodes().T
    held = {}
    for face in problem["faces"]:
        if face["fixed"]:
            cell, scratch = face["cells"][0], 2
            mesh.set_region(scratch, np.array([[cell], [local_face(problem, face)]]))
            displacement = sources[problem["cells"][cell]["material"]]["displacement"]
            for dof in space.basic_dof_on_region(scratch):
                if dof % d in face["fixed"]:
                    held[dof] = displacement(*nodes[dof])[dof % d]
    constraint = gf.Spmat("empty", len(held), space.nbdof())
    for row, dof in enumerate(held):
        constraint[row, int(dof)] = 1.0
    model.add_variable("reaction", len(held))
    model.add_constraint_with_multipliers("u", "reaction", constraint, np.array(list(held.values())))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale-lambda", type=float, default=1, help="seeds a defect, unless it is 1")
    scale_lambda = parser.parse_args().scale_lambda
    with open("problem.json", encoding="utf-8") as file:
        problem = json.load(file)
    if problem["version"] != 1 or any(material["law"] != "linear" for material in problem["materials"]):
        sys.exit("this script takes version 1 of the exchange files, and the linear law")
    sources = [runpy.run_path(material["source"] + ".py") for material in problem["materials"]]

    gf.util_trace_level(0)
    d, k, mesh = problem["dimension"], problem["degree"], build_mesh(problem)
    space = vector_space(mesh, f"FEM_PK({d},{k})")
    # The data may jump between materials, so their nodes are drawn a little into each cell.
    data = gf.MeshFem(mesh, 1)
    data.set_fem(gf.Fem(f"FEM_PK_DISCONTINUOUS({d},{k + 1},0.01)"))
    model = gf.Model("real")
    model.add_fem_variable("u", space)
    add_materials(model, problem, sources, gf.MeshIm(mesh, 2 * k + 1), data, scale_lambda)
    add_supports(model, problem, sources, space)
    model.solve()

    points = np.loadtxt("points.txt")[:, 1:]
    values = gf.compute_interpolate_on(space, model.variable("u"), points.T)
    np.savetxt("displacement.txt", values.T, fmt="%.17g", header=f"unknowns: {space.nbdof()}")


if __name__ == "__main__":
    main()
