package org.hhoverify.internal.compare.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hhoverify.internal.compare.plan.Contender;
import org.hhoverify.internal.compare.plan.Quantity;
import org.hhoverify.internal.compare.plan.Setup;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.internal.methods.Support;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;
import org.hhoverify.solver.problem.ConvergenceException;
import org.hhoverify.solver.problem.ProblemException;

/** Tries a solve and measures it. Whatever goes wrong in a method becomes that solve's failure. */
record Attempt(Solve solve, Optional<Solution> solution) {
    static Attempt of(Contender contender, Setup setup, List<Double> probe) {
        return guarded(contender, setup, () -> {
            Method method = contender.create(setup.gamma());
            Optional<String> obstacle = setup.gamma().isPresent() && !contender.isBuiltIn()
                    ? Optional.of("γ can be set for the built-in methods only")
                    : Support.obstacle(method, setup.problem(), contender.degree());
            if (obstacle.isPresent()) {
                return without(contender, setup, Solve.Outcome.UNSUPPORTED, obstacle.get());
            }
            Solution solution = method.solve(setup.problem(), contender.degree());
            Map<Quantity, Double> values =
                    Quantities.of(setup, solution, method.strainOrder(contender.degree()), probe);
            return values.entrySet().stream()
                    .filter(value -> !Double.isFinite(value.getValue()))
                    .findFirst()
                    .map(bad -> without(
                            contender,
                            setup,
                            Solve.Outcome.FAILED,
                            "the " + bad.getKey().label() + " is " + bad.getValue()))
                    .orElseGet(() -> new Attempt(
                            new Solve(contender, setup, Solve.Outcome.SOLVED, "", values), Optional.of(solution)));
        });
    }

    /** Solves again, and keeps the shortest time so far. */
    static Solve timed(Solve solve) {
        return guarded(solve.contender(), solve.setup(), () -> {
                    Method method = solve.contender().create(solve.setup().gamma());
                    long start = System.nanoTime();
                    method.solve(solve.setup().problem(), solve.contender().degree());
                    double seconds = (System.nanoTime() - start) * 1e-9;
                    return new Attempt(
                            solve.withSeconds(
                                    Math.min(seconds, solve.values().getOrDefault(Quantity.SECONDS, seconds))),
                            Optional.empty());
                })
                .solve();
    }

    private static Attempt guarded(Contender contender, Setup setup, Supplier<Attempt> work) {
        try {
            return work.get();
        } catch (BadInputException ofTheFile) {
            throw ofTheFile;
        } catch (ConvergenceException | ProblemException explained) {
            return without(contender, setup, Solve.Outcome.FAILED, String.valueOf(explained.getMessage()));
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError | OutOfMemoryError crash) {
            return without(contender, setup, Solve.Outcome.FAILED, "the method threw " + crash);
        }
    }

    private static Attempt without(Contender contender, Setup setup, Solve.Outcome outcome, String reason) {
        return new Attempt(new Solve(contender, setup, outcome, reason, Map.of()), Optional.empty());
    }
}
