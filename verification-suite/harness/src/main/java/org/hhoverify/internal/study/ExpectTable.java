package org.hhoverify.internal.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hhoverify.internal.check.Expectation;
import org.hhoverify.internal.check.Orders;
import org.hhoverify.internal.check.Reproduction;
import org.hhoverify.internal.experiment.MethodAtDegree;
import org.hhoverify.internal.problem.CurvedBoundary;
import org.hhoverify.internal.toml.TomlValue;

/** A study's {@code [expect]} table: orders, or else that the solution is reproduced. */
final class ExpectTable {
    private static final double HIGHEST_ORDER = 12;

    private final Optional<TomlValue> table;
    private final Map<String, Double> constants;
    private final boolean reproduced;
    private final double statedFloor;

    ExpectTable(TomlValue root, Map<String, Double> constants) {
        this.constants = constants;
        table = root.find("expect").map(item -> item.allow("strain", "displacement", "reproduced", "floor"));
        reproduced = find("reproduced").map(TomlValue::flag).orElse(false);
        if (reproduced) {
            root.get("expect").exclude("reproduced", "strain", "displacement");
        }
        statedFloor = find("floor").map(floor -> floor.number(constants)).orElse(0.0);
        if (statedFloor < 0 || statedFloor > Reproduction.HIGHEST_FLOOR) {
            throw root.get("expect").get("floor").error("it is a relative error from 0 to 1e-5");
        }
    }

    boolean isReproduction() {
        return reproduced;
    }

    Expectation of(MethodAtDegree method, boolean curved) {
        return reproduced ? new Reproduction(statedFloor) : orders(method, curved);
    }

    /** Those stated, or else the method's, as far as flat faces on a curved boundary allow them. */
    Orders orders(MethodAtDegree method, boolean curved) {
        Orders claimed = Orders.claimedBy(method);
        int k = method.degree();
        double mostInStrain = curved ? CurvedBoundary.STRAIN_ORDER : Double.POSITIVE_INFINITY;
        double mostInDisplacement = curved ? CurvedBoundary.DISPLACEMENT_ORDER : Double.POSITIVE_INFINITY;
        return new Orders(
                order("strain", k, Math.min(claimed.strainOrder(), mostInStrain)),
                order("displacement", k, Math.min(claimed.displacementOrder(), mostInDisplacement)),
                statedFloor,
                true);
    }

    /** The stated order of {@code strain} or {@code displacement} at a degree, or else the given one. */
    double order(String error, int degree, double otherwise) {
        Map<String, Double> names = new HashMap<>(constants);
        names.put("k", (double) degree);
        double order = find(error).map(item -> item.number(names)).orElse(otherwise);
        if (find(error).isPresent() && (order <= 0 || order > HIGHEST_ORDER)) {
            throw find(error)
                    .get()
                    .error("an order is positive and at most 12, but this is " + order + " for k = " + degree);
        }
        return order;
    }

    private Optional<TomlValue> find(String key) {
        return table.flatMap(item -> item.find(key));
    }
}
