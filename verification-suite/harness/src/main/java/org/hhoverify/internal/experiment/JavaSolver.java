package org.hhoverify.internal.experiment;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.hhoverify.method.Capability;
import org.hhoverify.method.Method;
import org.hhoverify.method.Solution;

/** A {@link Method} behind the door. It solves each job when its answer is asked for, so that few are in memory. */
public final class JavaSolver implements Solver {
    private final Method method;
    private final Abilities abilities;

    public JavaSolver(Method method) {
        this.method = method;
        Map<Integer, Abilities.Order> orders = new LinkedHashMap<>();
        method.degrees()
                .forEach(k -> orders.put(k, new Abilities.Order(method.strainOrder(k), method.displacementOrder(k))));
        Set<Capability> possible = EnumSet.of(Capability.TRACTIONS, Capability.NEWTON_HISTORY);
        possible.addAll(method.declaredCapabilities());
        abilities = new Abilities(
                orders,
                method::supports,
                material -> method.supports(material.law()),
                false,
                method.declaredCapabilities(),
                possible,
                OptionalInt.empty(),
                0,
                false,
                false,
                false,
                method.expectedFailures());
    }

    @Override
    public List<Supplier<Answer>> submit(List<Job> batch) {
        return batch.stream()
                .<Supplier<Answer>>map(job -> () -> Answer.of(solve(job)))
                .toList();
    }

    private Solution solve(Job job) {
        int degree = job.method().degree();
        return job.guess().isPresent()
                ? method.solveFromGuess(
                        job.posed().problem(), degree, job.guess().get())
                : method.solve(job.posed().problem(), degree);
    }

    @Override
    public String name() {
        return method.name();
    }

    @Override
    public Abilities abilities() {
        return abilities;
    }

    @Override
    public Optional<Method> insides() {
        return Optional.of(method);
    }
}
