package org.hhoverify.internal.experiment;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.hhoverify.internal.material.Material;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.method.Capability;
import org.hhoverify.solver.law.Kinematics;

/**
 * What a solver declares. The checks choose its problems by this alone.
 *
 * @param orders those of each degree on offer
 * @param standardCells whether it lists the standard elements that it takes, rather than taking polytopes
 * @param declared an output that is declared and not given fails the check that asks for it
 * @param possible those, and the outputs that it may give without declaring them
 * @param digits the significant digits of its output, if it states them
 * @param tolerance the relative residual at which it stops, or the stiffness over its supports' penalty; 0 if it is exact
 * @param weakSupports whether it meets its supports only as closely as its discretisation error, as Nitsche's method does
 * @param costly whether each solve starts a program, perhaps on another machine. It then gets few problems, and
 *     gets at once the meshes that decide
 * @param seesExactSolution whether its jobs hold the answer
 * @param expectedFailures the reason for each tag
 */
public record Abilities(
        Map<Integer, Order> orders,
        Predicate<Mesh> meshes,
        Predicate<Material> laws,
        boolean standardCells,
        Set<Capability> declared,
        Set<Capability> possible,
        OptionalInt digits,
        double tolerance,
        boolean weakSupports,
        boolean costly,
        boolean seesExactSolution,
        Map<String, String> expectedFailures) {

    /** The orders of the errors in L². */
    public record Order(int strain, int displacement) {}

    public List<Integer> degrees() {
        return List.copyOf(orders.keySet());
    }

    /** At a degree that is not on offer, that of conforming elements. */
    public Order order(int degree) {
        return orders.getOrDefault(degree, new Order(degree, degree + 1));
    }

    public boolean takes(Mesh mesh) {
        return meshes.test(mesh);
    }

    /** A solver that does not declare finite strain is not even shown such a law. */
    public boolean takes(Material material) {
        return (material.kinematics() == Kinematics.SMALL || declares(Capability.FINITE_STRAIN)) && laws.test(material);
    }

    public boolean declares(Capability capability) {
        return declared.contains(capability);
    }
}
