package org.hhoverify.internal.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.hhoverify.internal.experiment.SolverFailure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class JobTest {
    /** Leaves five sleepers in as many ways, and writes "ready" once each has noted its id in "pids". */
    private static final String WRAPPER = """
            export SLEEPER='echo $$ >> pids; exec sleep 100'
            : > pids
            sh -c "$SLEEPER" &
            (nohup sh -c "$SLEEPER" > /dev/null 2>&1 &)
            (setsid sh -c "$SLEEPER" &)
            ( (trap '' HUP INT TERM; setsid sh -c "$SLEEPER" > /dev/null 2>&1 &) &)
            (setsid sh -c 'env -i PATH="$PATH" sh -c "$SLEEPER"; :' &)
            until [ "$(wc -l < pids)" -eq 5 ]; do sleep 0.01; done
            : > ready
            """;

    @TempDir
    Path folder;

    /** Runs jobs without end on two threads, as a study does, until a signal comes. */
    static final class Host {
        private Host() {}

        public static void main(String[] folders) {
            for (String folder : folders) {
                new Thread(() -> {
                            String script = WRAPPER + "sleep 100";
                            while (true) {
                                try {
                                    run(Path.of(folder), script, 100);
                                } catch (SolverFailure stopped) {
                                    script = "echo $$ >> pids; exec sleep 100";
                                }
                            }
                        })
                        .start();
            }
        }
    }

    @AfterEach
    void killWhatAFailedTestLeft() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path pids : files.filter(file -> file.endsWith("pids")).toList()) {
                running(pids.getParent()).forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    @Test
    void aNormalEndLeavesNothingAndKeepsTheLog() throws IOException {
        assertEquals("done", run(folder, WRAPPER + "echo done", 50));
        assertNoneLeft(folder);
    }

    @ParameterizedTest
    @CsvSource({"exit 7, 50, exit code 7", "kill -KILL $$, 50, exit code 137", "sleep 100, 2, time limit of 2 s"})
    void aFailureLeavesNothing(String end, double seconds, String message) throws IOException {
        String said = assertThrows(SolverFailure.class, () -> run(folder, WRAPPER + end, seconds))
                .getMessage();
        assertTrue(said.contains(message), said);
        assertNoneLeft(folder);
    }

    @Test
    void aProcessThatIsDetachedAtTheLastMomentIsFound() throws IOException {
        for (int i = 0; i < 20; i++) {
            run(folder, "setsid nohup sleep 100 > /dev/null 2>&1 & echo $! >> pids", 50);
            assertEquals(List.of(), running(folder));
        }
    }

    @Test
    void aChildWithoutTheEnvironmentIsKnownByItsParent() throws IOException {
        run(folder, "env -i PATH=\"$PATH\" setsid sleep 100 & echo $! > pids; sleep 1", 50);
        assertEquals(List.of(), running(folder));
    }

    @Test
    void anInterruptedThreadLeavesNothing() throws Exception {
        FutureTask<String> job = new FutureTask<>(() -> run(folder, WRAPPER + "sleep 100", 50));
        Thread thread = new Thread(job);
        thread.start();
        awaitReady(folder);
        thread.interrupt();
        assertEquals(
                "was interrupted",
                assertThrows(ExecutionException.class, job::get).getCause().getMessage());
        assertNoneLeft(folder);
    }

    @Test
    void anotherJobAndABystanderInTheSameFolderAreSpared() throws Exception {
        Path other = Files.createDirectory(folder.resolve("other"));
        FutureTask<String> job =
                new FutureTask<>(() -> run(other, WRAPPER + "until [ -f go ]; do sleep 0.01; done", 50));
        new Thread(job).start();
        Process bystander =
                new ProcessBuilder("sleep", "100").directory(folder.toFile()).start();
        try {
            awaitReady(other);
            run(folder, WRAPPER, 50);
            assertNoneLeft(folder);
            assertEquals(5, running(other).size());
            Files.createFile(other.resolve("go"));
            job.get();
            assertNoneLeft(other);
            assertTrue(bystander.isAlive());
        } finally {
            bystander.destroyForcibly();
            job.cancel(true);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "INT"})
    void aSignalToTheJvmLeavesNothing(String signal) throws Exception {
        Path one = Files.createDirectory(folder.resolve("one"));
        Path two = Files.createDirectory(folder.resolve("two"));
        // A build in the background ignores SIGINT, and its children would inherit that.
        List<String> command =
                new ArrayList<>(ignoresInterrupts() ? List.of("env", "--default-signal=INT") : List.of());
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName(),
                one.toString(),
                two.toString()));
        Process host = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            awaitReady(one);
            awaitReady(two);
            assertEquals(
                    0,
                    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + host.pid())
                            .start()
                            .waitFor());
            host.waitFor();
        } finally {
            host.destroy();
        }
        assertNoneLeft(one);
        assertNoneLeft(two);
        assertFalse(Files.readString(folder.resolve("log")).contains("Exception"));
    }

    @Test
    void aMissingProgramIsNamed() {
        String said =
                TimedProcess.run(List.of("./absent"), folder, 50, new LogTail()).orElseThrow();
        assertTrue(said.startsWith("could not be started") && said.contains("absent"), said);
    }

    private static String run(Path folder, String script, double seconds) {
        LogTail log = new LogTail();
        TimedProcess.run(List.of("sh", "-c", script), folder, seconds, log).ifPresent(failure -> {
            throw new SolverFailure(failure);
        });
        return log.text();
    }

    private static void awaitReady(Path folder) throws InterruptedException {
        while (!Files.exists(folder.resolve("ready"))) {
            Thread.sleep(10);
        }
    }

    private static void assertNoneLeft(Path folder) throws IOException {
        assertTrue(Files.exists(folder.resolve("ready")), "the sleepers did not start");
        assertEquals(List.of(), running(folder));
    }

    /** The noted processes that still work in the folder. A zombie has no folder, and a reused id has another. */
    private static List<ProcessHandle> running(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("pids")).stream()
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .filter(process -> Files.exists(Path.of("/proc/" + process.pid() + "/cwd/pids")))
                .toList();
    }

    /** SIGINT is the second bit of the mask. */
    private static boolean ignoresInterrupts() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
    }
}
