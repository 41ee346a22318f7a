package org.hhoverify.internal.catalogue.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.result.Exhibit;

/** The base of a class of jqwik properties, each of which takes one {@link RandomInput}. */
@AddLifecycleHook(value = PropertyHook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class PropertyChecks extends Checks {
    /** The worst of the tries that passed. */
    final Evidence passed = new Evidence();

    /** The tries whose input the method did not take. */
    final List<NotApplicable> declined = new ArrayList<>();

    final Map<Object, Evidence> failed = new HashMap<>();

    protected final int dimension;

    protected PropertyChecks(int dimension) {
        this.dimension = dimension;
    }

    public static Arbitrary<Integer> evenly(int from, int to) {
        return Arbitraries.integers().between(from, to).withDistribution(RandomDistribution.uniform());
    }

    /** Completes the ids of this class's checks. */
    final String variant() {
        return dimension + "d";
    }

    protected abstract int tries();

    /** A random input that can show itself as a counterexample. */
    public interface RandomInput {
        List<Exhibit> exhibits();
    }
}
