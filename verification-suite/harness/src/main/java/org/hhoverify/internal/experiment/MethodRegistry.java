package org.hhoverify.internal.experiment;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hhoverify.internal.toml.TomlValue;

/** Finds the methods that files and options name. The harness itself knows none. */
public interface MethodRegistry {
    /** The names of the methods that ship, which take {@link MethodOptions}. */
    List<String> builtIn();

    /** A built-in method, a user's class, an adapter, or the solver of a TOML file. An unknown name is bad input. */
    Solver named(String name, MethodOptions options);

    /** The name with a degree, as a legend shows it. */
    String label(String name, int degree);

    /**
     * The solver of a {@code [solver]} table.
     *
     * @param strainOrder the order that is expected at each degree; 0 for the one that the solver claims
     */
    Solver described(TomlValue table, IntToDoubleFunction strainOrder);
}
