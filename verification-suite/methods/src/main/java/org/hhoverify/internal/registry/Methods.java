package org.hhoverify.internal.registry;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.hhoverify.internal.experiment.JavaSolver;
import org.hhoverify.internal.experiment.JobSite;
import org.hhoverify.internal.experiment.MethodOptions;
import org.hhoverify.internal.experiment.MethodRegistry;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.internal.external.ExternalSolver;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.methods.Hho;
import org.hhoverify.internal.methods.HybridVariant;
import org.hhoverify.internal.methods.hho2015.Hho2015;
import org.hhoverify.internal.methods.nodal.Lagrange;
import org.hhoverify.internal.methods.nodal.VirtualElements;
import org.hhoverify.internal.toml.TomlValue;
import org.hhoverify.method.Method;

/** Finds a solver by name: a built-in one, a shipped adapter, a solver's TOML file, or a class on the class path. */
public record Methods(JobSite site) implements MethodRegistry {
    /** For commands that have no folder of their own: jobs go to a temporary one. */
    public static final Methods REGISTRY =
            new Methods(new JobSite(JobSite.Use.RUN, Optional.empty(), OptionalInt.empty(), line -> {}));

    private static final Map<String, Function<MethodOptions, Method>> BUILT_IN = new LinkedHashMap<>();

    static {
        BUILT_IN.put("hho", Hho::new);
        BUILT_IN.put("hho-ht", HybridVariant::scaledByCell);
        BUILT_IN.put("hho-2015", Hho2015::new);
        BUILT_IN.put("hdg", HybridVariant::hdg);
        BUILT_IN.put("lagrange", Lagrange::new);
        BUILT_IN.put("vem", VirtualElements::new);
    }

    /** Solvers that exchange files must be installed, and get their job folders under this one. */
    public static Methods runningIn(Path folder, Consumer<String> log) {
        return new Methods(new JobSite(JobSite.Use.RUN, Optional.of(folder), OptionalInt.empty(), log));
    }

    @Override
    public List<String> builtIn() {
        return List.copyOf(BUILT_IN.keySet());
    }

    @Override
    public String label(String name, int degree) {
        return name + (name.equals("lagrange") ? " P" : " k=") + degree;
    }

    @Override
    public Solver described(TomlValue table, IntToDoubleFunction strainOrder) {
        return ExternalSolver.described(table, site, strainOrder);
    }

    @Override
    public Solver named(String name, MethodOptions options) {
        Function<MethodOptions, Method> builtIn = BUILT_IN.get(name);
        if (builtIn != null) {
            return inJava(builtIn.apply(options));
        }
        Solver own = ExternalSolver.named(name, site).orElseGet(() -> inJava(create(name)));
        if (options.gamma().isPresent() || options.quadratureDegree().isPresent()) {
            throw new BadInputException(
                    "--gamma and --quadrature-degree apply to the built-in methods only, not to " + name);
        }
        if (own.abilities().degrees().isEmpty()) {
            throw new BadInputException(name + ".degrees() is empty, so there is nothing to run");
        }
        return own;
    }

    /** Such a method writes no jobs, so it is refused where the site was chosen for them. */
    public Solver inJava(Method method) {
        if (site.use() == JobSite.Use.EXPORT
                || site.use() == JobSite.Use.JUDGE
                || site.threads().isPresent()) {
            throw new BadInputException(
                    "export, --results and --jobs are for an external solver; name an adapter or a SOLVER.toml with --method");
        }
        return new JavaSolver(method);
    }

    private static Method create(String name) {
        return UserClasses.create(
                name,
                Method.class,
                "there is no method '" + name + "'; name one of " + String.join(", ", BUILT_IN.keySet())
                        + ", getfem, fenicsx, freefem, calculix:ELEMENT, a solver's .toml file, or the full name of a class whose jar is in CLASSPATH");
    }
}
