package org.hhoverify.internal.methods.nodal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hhoverify.internal.methods.BuiltInSolution;
import org.hhoverify.internal.methods.Effort;
import org.hhoverify.solver.internal.kernel.Block;
import org.hhoverify.solver.internal.newton.State;
import org.hhoverify.solver.law.Mandel;

/** The displacements at the nodes, and the fields that they span. */
record NodalSolution(
        NodalDiscretization discretization,
        List<NodalElement> elements,
        State state,
        List<Double> newtonResiduals,
        Effort effort)
        implements BuiltInSolution {
    @Override
    public double[] displacement(int cell, double[] x) {
        NodalDiscretization.Place place = discretization.locate(cell, x);
        return Block.wrap(place.shapes().length, x.length, local(place.element()))
                .transposeTimes(place.shapes());
    }

    @Override
    public double[][] strain(int cell, double[] x) {
        NodalDiscretization.Place place = discretization.locate(cell, x);
        return Mandel.toMatrix(elements.get(place.element()).strain(local(place.element()), place.strainBasis()));
    }

    @Override
    public int unknowns() {
        return discretization.nodes().freeUnknowns();
    }

    @Override
    public OptionalDouble energy() {
        return discretization.hasEnergy()
                ? OptionalDouble.of(IntStream.range(0, elements.size())
                        .mapToDouble(e -> elements.get(e).energy(local(e)))
                        .sum())
                : OptionalDouble.empty();
    }

    private double[] local(int element) {
        return state.local(discretization.nodes(), element);
    }
}
