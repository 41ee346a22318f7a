package org.hhoverify.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.hhoverify.internal.result.Exhibit;

/** The base of a class of jqwik properties, each of which takes one {@link Specimen}. */
@AddLifecycleHook(value = PropertyHook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public abstract class PropertyChecks extends Checks {
    /** The worst of the tries that passed. */
    final Evidence passed = new Evidence();

    final Map<Object, Evidence> failed = new HashMap<>();

    /** Completes the ids of this class's checks. */
    protected abstract String variant();

    protected abstract int tries();

    /** A random input that can show itself as a counterexample. */
    public interface Specimen {
        List<Exhibit> exhibits();
    }
}
