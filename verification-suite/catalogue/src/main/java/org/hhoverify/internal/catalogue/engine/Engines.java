package org.hhoverify.internal.catalogue.engine;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import org.hhoverify.internal.check.CheckDefinition;
import org.hhoverify.internal.check.Evidence;
import org.hhoverify.internal.check.Heading;
import org.hhoverify.internal.check.MethodUnderTest;
import org.hhoverify.internal.check.Suite;
import org.hhoverify.internal.experiment.Job;
import org.hhoverify.internal.experiment.NotApplicable;
import org.hhoverify.method.Capability;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Reads classes of Jupiter tests and jqwik properties as a suite. */
public final class Engines {
    /** jqwik announces every launch. Held here because the logging framework would forget an unused logger's level. */
    private static final Logger JQWIK = Logger.getLogger("net.jqwik");

    static {
        JQWIK.setLevel(Level.WARNING);
    }

    private Engines() {}

    public static Suite suite(Class<?>... classes) {
        return underTest -> new CurrentRun(underTest)
                .during(() -> Stream.of(classes)
                        .flatMap(type -> entries(type, underTest))
                        .toList());
    }

    private static Stream<Suite.Entry> entries(Class<?> type, MethodUnderTest underTest) {
        return AnnotationSupport.findAnnotatedMethods(type, Check.class, HierarchyTraversalMode.TOP_DOWN).stream()
                .flatMap(test -> cases(type, test).map(arguments -> entry(type, test, arguments, underTest)));
    }

    static Heading heading(Method test, List<?> arguments, MethodUnderTest underTest) {
        Check check = test.getAnnotation(Check.class);
        String id = Stream.concat(Stream.of(check.id()), arguments.stream().map(String::valueOf))
                .collect(Collectors.joining("/"));
        boolean ofThePaper = underTest.abilities().declares(Capability.PUBLISHED_HHO);
        return new Heading(id, check.claim().heading(ofThePaper), check.statement(), check.topic());
    }

    /** What completes the ids: the arguments of a parameterized test, or the variant of a property. */
    private static Stream<List<?>> cases(Class<?> type, Method test) {
        if (test.isAnnotationPresent(Property.class)) {
            return Stream.of(List.of(((PropertyChecks) ReflectionSupport.newInstance(type)).variant()));
        }
        MethodSource source = test.getAnnotation(MethodSource.class);
        if (source == null) {
            return Stream.of(List.of());
        }
        Method factory = ReflectionSupport.findMethod(type, source.value()[0]).orElseThrow();
        return ((Stream<?>) ReflectionSupport.invokeMethod(factory, null))
                .map(one -> one instanceof Arguments several ? List.of(several.get()) : List.of(one));
    }

    private static Suite.Entry entry(Class<?> type, Method test, List<?> arguments, MethodUnderTest underTest) {
        Optional<Inspects> inspects = Optional.ofNullable(type.getAnnotation(Inspects.class));
        Optional<Capability> lacking = Stream.concat(
                        inspects.map(Inspects::value).stream(),
                        Stream.of(test.getAnnotation(Check.class).needs()))
                .filter(needed -> !underTest.abilities().possible().contains(needed))
                .findFirst();
        return new Suite.Entry(heading(test, arguments, underTest), lacking.isEmpty(), () -> {
            if (lacking.isPresent()) {
                throw NotApplicable.lacking(underTest.solver(), lacking.get());
            }
            List<CheckDefinition> stated = new ArrayList<>();
            if (inspects.isEmpty()) {
                execute(type, test, arguments, new CurrentRun(underTest, stated, Job::solve, null), new Evidence());
            }
            if (inspects.isEmpty() && !test.isAnnotationPresent(Property.class)) {
                return stated.get(0);
            }
            // A property draws its inputs from the seed, so it asks again for the jobs that it stated, and then
            // shrinks.
            return new CheckDefinition(
                    stated.stream().flatMap(aTry -> aTry.jobs().stream()).toList(),
                    (solutions, evidence) ->
                            execute(type, test, arguments, new CurrentRun(underTest, null, solutions, null), evidence));
        });
    }

    private static void execute(Class<?> type, Method test, List<?> arguments, CurrentRun run, Evidence evidence) {
        if (test.isAnnotationPresent(Property.class)) {
            List<Consumer<Evidence>> outcomes = new ArrayList<>();
            TestExecutionSummary launch = new CurrentRun(run.underTest(), run.stated(), run.solutions(), outcomes::add)
                    .during(() -> launch(type, test));
            if (outcomes.isEmpty()) {
                List<TestExecutionSummary.Failure> failures = launch.getFailures();
                Throwable cause = failures.isEmpty() ? null : failures.get(0).getException();
                throw new IllegalStateException("jqwik could not start " + test.getName(), cause);
            }
            outcomes.get(0).accept(evidence);
        } else {
            run.during(() -> {
                Checks checks = (Checks) ReflectionSupport.newInstance(type);
                checks.evidence = evidence;
                ReflectionSupport.invokeMethod(test, checks, arguments.toArray());
                return checks;
            });
        }
    }

    /** Apart from the listeners and settings of any build around it. jqwik keeps its stores in a singleton, so threads take turns. */
    private static synchronized TestExecutionSummary launch(Class<?> type, Method property) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create(LauncherConfig.builder()
                        .enableTestExecutionListenerAutoRegistration(false)
                        .enableLauncherSessionListenerAutoRegistration(false)
                        .enableLauncherDiscoveryListenerAutoRegistration(false)
                        .enablePostDiscoveryFilterAutoRegistration(false)
                        .build())
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectMethod(type, property))
                                .filters(EngineFilter.includeEngines("jqwik"))
                                .enableImplicitConfigurationParameters(false)
                                .configurationParameter("jqwik.database", "")
                                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                                .configurationParameter("jqwik.seeds.whenfixed", "ALLOW")
                                .build(),
                        listener);
        return listener.getSummary();
    }
}
