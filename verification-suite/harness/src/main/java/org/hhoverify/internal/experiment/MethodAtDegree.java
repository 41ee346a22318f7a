package org.hhoverify.internal.experiment;

import java.util.Optional;
import org.hhoverify.internal.problem.PosedProblem;
import org.hhoverify.internal.problem.ProblemOnMesh;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;
import org.hhoverify.solver.law.Kinematics;
import org.hhoverify.solver.law.Law;
import org.hhoverify.solver.local.LocalOperators;

/** A solver at one degree. */
public record MethodAtDegree(Solver solver, int degree) {
    public MethodAtDegree(Method method, int degree) {
        this(new JavaSolver(method), degree);
    }

    /** The order that it claims in the strain. */
    public int order() {
        return solver.abilities().order(degree).strain();
    }

    public int displacementOrder() {
        return solver.abilities().order(degree).displacement();
    }

    /** The degree of the polynomials that the method must reproduce on this mesh. */
    public int patchDegree(Mesh mesh) {
        return solver.patchDegree(mesh, degree);
    }

    /** Why the method cannot solve this problem; empty if it can. */
    public Optional<String> obstacle(PosedProblem posed) {
        Abilities can = solver.abilities();
        if (!can.degrees().contains(degree)) {
            return Optional.of(solver.name() + " has no degree " + degree + ", only " + can.degrees());
        }
        if (!can.takes(posed.mesh())) {
            return Optional.of(solver.name() + " does not support this mesh");
        }
        boolean lacksFiniteStrain = posed.kinematics() == Kinematics.FINITE && !can.declares(Capability.FINITE_STRAIN);
        return posed.materials().stream()
                .map(PosedProblem.CellMaterial::material)
                .distinct()
                .filter(material -> !can.takes(material))
                .findFirst()
                .map(material -> solver.name() + " does not support the law '" + material.name() + "'"
                        + (lacksFiniteStrain
                                ? "; finite strain is declared as Capability.FINITE_STRAIN, or with exchange = 2 under 'laws'"
                                : ""))
                .or(() -> solver.obstacle(posed, degree));
    }

    public Job job(ProblemOnMesh problem) {
        return new Job(this, problem, Optional.empty());
    }

    /** Solves now. The check is not applicable if there is an {@link #obstacle}. */
    public SolvedProblem solve(PosedProblem posed) {
        return job(new ProblemOnMesh(posed)).solve();
    }

    /** The check is not applicable if the method shows no operators, or declines the law, or the mesh at its cell 0. */
    public LocalOperators operators(Mesh mesh, int cell, Law law) {
        Method method = NotApplicable.unless(solver, Capability.LOCAL_OPERATORS);
        if (law.kinematics() == Kinematics.FINITE) {
            NotApplicable.unless(solver, Capability.FINITE_STRAIN);
        }
        if (!method.supports(law) || (cell == 0 && !method.supports(mesh))) {
            throw new NotApplicable(
                    method.name() + " does not support this " + (method.supports(law) ? "mesh" : "law"));
        }
        return method.localOperators(mesh, cell, law, degree);
    }
}
