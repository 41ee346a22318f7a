package org.hhoverify.release;

import static org.hhoverify.release.Passes.assertCasesPass;
import static org.hhoverify.release.Passes.assertPass;
import static org.hhoverify.release.Release.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.hhoverify.junit.Verification;
import org.hhoverify.method.Method;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.ReflectionSupport;
import org.opentest4j.TestAbortedException;

/** Solvers that were written against a release keep passing. */
class UserSolversTest {
    private static final String CLASS = "org.example.LinearTriangles";
    private static final List<String> CHECKS =
            List.of("patch/affine/2d/triangular/k1/linear", "orders/mixed/2d/triangular/k1/linear");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aCommandRepeatsItsErrors(Release release) throws IOException {
        Path baseline = release.file("exchange/baseline.json");
        hho("verify", install(release, "study.toml"), "--baseline", baseline, "--out", folder);
        assertCasesPass(baseline, folder);
    }

    /** That release gave a command other problems than their ids have now. A whole update would move it to those. */
    @Test
    void aCommandsBaselineOfTheCatalogueStillCompares() throws Exception {
        Release release = Release.all().get(1);
        Path solver = install(release, "SOLVER.toml");
        Path baseline = Files.copy(release.file("exchange/orders-baseline.json"), folder.resolve("baseline.json"));
        hho(
                "verify",
                "--method",
                solver,
                "--only",
                "orders/mixed",
                "--baseline",
                baseline,
                "--update-baseline",
                "--out",
                folder);
        hho("verify", "--method", solver, "--only", "orders", "--baseline", baseline, "--out", folder);
        assertCasesPass(release.file("exchange/orders-baseline.json"), folder);

        hho(
                "export",
                "--method",
                solver,
                "--only",
                "orders/mixed",
                "--baseline",
                baseline,
                "--out",
                folder.resolve("old"));
        hho("export", "--method", solver, "--only", "orders/mixed", "--out", folder.resolve("new"));
        assertNotEquals(
                Files.readString(folder.resolve("old/jobs.txt")), Files.readString(folder.resolve("new/jobs.txt")));
    }

    /** The test class as the release's example had it, on all the checks that it now selects. */
    @ParameterizedTest
    @MethodSource(Release.ALL)
    @EnabledIfSystemProperty(named = "hho.slow", matches = "true", disabledReason = "it runs the quick profile")
    void aJunitTestPassesUnchanged(Release release) throws Exception {
        try (URLClassLoader loader = loader(release)) {
            Class<?> type = loader.loadClass(CLASS + "Test");
            Stream<?> nodes = (Stream<?>) ReflectionSupport.invokeMethod(
                    ReflectionSupport.findMethod(type, "isRight").orElseThrow(), ReflectionSupport.newInstance(type));
            List<String> passed = execute(nodes.map(DynamicNode.class::cast));
            assertTrue(
                    passed.containsAll(CHECKS) && passed.stream().noneMatch(id -> id.contains("cook-incompressible")),
                    passed::toString);
        }
    }

    /** Compiles the release's solver, and returns a file that names it. */
    private Path install(Release release, String file) throws IOException {
        String source = release.file("exchange/Triangles.java").toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), source));
        // The JDK of the build need not be on the PATH.
        String java = "'" + Path.of(System.getProperty("java.home"), "bin", "java") + "'";
        return Files.writeString(
                folder.resolve(file),
                Files.readString(release.file("exchange/" + file)).replace("\"java\"", java));
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aCompiledMethodPassesOnTheCommandLine(Release release) throws IOException {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = loader(release)) {
            Thread.currentThread().setContextClassLoader(loader);
            hho("verify", "--method", CLASS, "--only", String.join(",", CHECKS), "--out", folder);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
        assertPass(CHECKS, folder);
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aCompiledMethodPassesInJunit(Release release) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = loader(release)) {
            Method method = loader.loadClass(CLASS)
                    .asSubclass(Method.class)
                    .getConstructor()
                    .newInstance();
            List<String> passed = execute(
                    Verification.of(method).only(CHECKS.toArray(String[]::new)).tests());
            assertTrue(passed.containsAll(CHECKS), passed::toString);
        }
    }

    private static URLClassLoader loader(Release release) throws IOException {
        return new URLClassLoader(
                new URL[] {release.file("java-method.jar").toUri().toURL()}, Method.class.getClassLoader());
    }

    /** Runs the tests, and returns the names of those that were not skipped. */
    private static List<String> execute(Stream<? extends DynamicNode> nodes) {
        List<String> names = new ArrayList<>();
        for (DynamicNode node : nodes.toList()) {
            if (node instanceof DynamicTest test) {
                try {
                    test.getExecutable().execute();
                    names.add(test.getDisplayName());
                } catch (TestAbortedException skipped) {
                    // It does not apply to the method.
                } catch (Throwable failure) {
                    throw new AssertionError(test.getDisplayName(), failure);
                }
            } else {
                names.addAll(execute(((DynamicContainer) node).getChildren()));
            }
        }
        return names;
    }
}
