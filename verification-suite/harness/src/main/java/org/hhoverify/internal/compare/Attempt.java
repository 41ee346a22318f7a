package org.hhoverify.internal.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hhoverify.internal.experiment.Errors;
import org.hhoverify.internal.experiment.LackOfMemory;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.internal.experiment.SolvedProblem;
import org.hhoverify.internal.experiment.SolverFailure;
import org.hhoverify.internal.input.BadInputException;
import org.hhoverify.solver.problem.ConvergenceException;
import org.hhoverify.solver.problem.ProblemException;

/** Tries a solve and measures it. Whatever goes wrong in a method becomes that solve's failure. */
record Attempt(Solve solve, Optional<SolvedProblem> solved) {
    static Attempt of(ComparedMethod compared, Setup setup, List<Double> probe) {
        return guarded(compared, setup, solved -> quantities(solved, probe));
    }

    /** Solves again, and keeps the shortest time so far. */
    static Solve timed(Solve solve) {
        Attempt again = guarded(solve.compared(), solve.setup(), solved -> {
            Map<Quantity, Double> values = new TreeMap<>(solve.values());
            values.merge(Quantity.SECONDS, solved.seconds(), Math::min);
            return values;
        });
        return again.solve();
    }

    private static Map<Quantity, Double> quantities(SolvedProblem solved, List<Double> probe) {
        Map<Quantity, Double> values = new TreeMap<>();
        values.put(Quantity.UNKNOWNS, (double) solved.solution().unknowns());
        solved.newtonIterations().ifPresent(count -> values.put(Quantity.NEWTON_ITERATIONS, (double) count));
        solved.energy().ifPresent(energy -> values.put(Quantity.ENERGY, energy));
        if (solved.posed().hasExact()) {
            Errors errors = Errors.ofValues(solved);
            values.put(Quantity.STRAIN_ERROR, errors.strain());
            values.put(Quantity.DISPLACEMENT_ERROR, errors.displacement());
            values.put(Quantity.RELATIVE_STRAIN_ERROR, relative(errors.strain(), errors.strainNorm()));
            values.put(
                    Quantity.RELATIVE_DISPLACEMENT_ERROR, relative(errors.displacement(), errors.displacementNorm()));
        }
        if (!probe.isEmpty()) {
            double[] u =
                    solved.displacementAt(probe.stream().mapToDouble(x -> x).toArray());
            IntStream.range(0, u.length).forEach(c -> values.put(Quantity.PROBED.get(c), u[c]));
        }
        return values;
    }

    /** The error itself if the exact field vanishes. */
    private static double relative(double error, double norm) {
        return norm > 0 ? error / norm : error;
    }

    private static Attempt guarded(
            ComparedMethod compared, Setup setup, Function<SolvedProblem, Map<Quantity, Double>> measure) {
        try {
            SolvedProblem solved = compared.with(setup.gamma()).solve(setup.posed());
            Map<Quantity, Double> values = measure.apply(solved);
            for (Map.Entry<Quantity, Double> value : values.entrySet()) {
                if (!Double.isFinite(value.getValue())) {
                    String reason = "the " + value.getKey().label() + " is " + value.getValue();
                    return without(compared, setup, Solve.Outcome.FAILED, reason);
                }
            }
            return new Attempt(new Solve(compared, setup, Solve.Outcome.SOLVED, "", values), Optional.of(solved));
        } catch (BadInputException ofTheFile) {
            throw ofTheFile;
        } catch (NotApplicable obstacle) {
            return without(compared, setup, Solve.Outcome.UNSUPPORTED, String.valueOf(obstacle.getMessage()));
        } catch (ConvergenceException | ProblemException | SolverFailure explained) {
            LackOfMemory.rethrowFrom(explained);
            return without(compared, setup, Solve.Outcome.FAILED, String.valueOf(explained.getMessage()));
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError crash) {
            LackOfMemory.rethrowFrom(crash);
            return without(compared, setup, Solve.Outcome.FAILED, "the method threw " + crash);
        }
    }

    private static Attempt without(ComparedMethod compared, Setup setup, Solve.Outcome outcome, String reason) {
        return new Attempt(new Solve(compared, setup, outcome, reason, Map.of()), Optional.empty());
    }
}
