package org.hhoverify.solver.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each case starts a JVM, and reads all that it prints on both streams. */
class KernelChoiceTest {
    private static final String ON_DEMAND = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

    @Test
    void worksWithoutTheVectorApi() throws Exception {
        assertEquals("false " + Probe.checksum(), run("loads"));
    }

    @Test
    void loadsTheVectorApiOnDemandWithNoWarning() throws Exception {
        assertEquals(Arithmetic.FUSED + " " + Probe.checksum(), run("loads", ON_DEMAND));
    }

    @Test
    void keepsThePlainKernelsWhenAsked() throws Exception {
        assertEquals("false " + Probe.checksum(), run("chooses", ON_DEMAND, "-Dhho.kernels=plain"));
    }

    @Test
    void worksWithoutFusedMultiplyAdd() throws Exception {
        assertEquals("false true", run("solves", ON_DEMAND, "-XX:-UseFMA"));
    }

    private static String run(String question, String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName(), question));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    static final class Probe {
        private static final Block A = Samples.definite(21, new Random(1));

        public static void main(String[] arguments) throws InterruptedException {
            boolean vector =
                    arguments[0].equals("chooses") ? KernelChoice.awaitVectorKernels() : VectorLoader.kernels() != null;
            System.out.print(vector + " " + (arguments[0].equals("solves") ? String.valueOf(solves()) : checksum()));
        }

        static String checksum() {
            return String.valueOf(Arrays.hashCode(Cholesky.of(A).solve(A).data()));
        }

        private static boolean solves() {
            Block error = Cholesky.of(A).solve(A);
            error.addProduct(-1, Block.identity(A.rows()), Block.identity(A.rows()));
            return Arrays.stream(error.data()).allMatch(entry -> Math.abs(entry) < A.rows() * Math.ulp(1.0));
        }

        private Probe() {}
    }
}
