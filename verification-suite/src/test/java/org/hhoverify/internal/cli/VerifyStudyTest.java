package org.hhoverify.internal.cli;

import static org.hhoverify.internal.cli.Invocation.hho;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hhoverify.internal.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyStudyTest {
    private static final String MIXED = Studies.EXAMPLES.resolve("mixed.toml").toString();

    @Test
    void selectsAndShardsByStableIds() {
        assertEquals(
                List.of("study/mixed/hexagonal/k2", "study/mixed/triangular/k2"),
                Stream.of("1/2", "2/2")
                        .map(shard -> hho("verify", MIXED, "--list", "--only", "k2", "--shard", shard)
                                .out()
                                .strip())
                        .sorted()
                        .toList());
    }

    @Test
    void catchesASeededDefect(@TempDir Path out) {
        String patch = Studies.EXAMPLES.resolve("patch.toml").toString();
        Invocation run =
                hho("verify", patch, "--only", "voronoi", "--defect", "plain-stabilisation", "--out", out.toString());
        assertEquals(1, run.exitCode(), run.err());
        assertTrue(run.out().contains("FAIL study/patch/voronoi/k1"), run.out());
        assertTrue(Files.exists(out.resolve("report/index.html")));
    }

    @Test
    void refusesAProfile() {
        Invocation run = hho("verify", MIXED, "--profile", "full");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("does not apply to a study"), run.err());
    }
}
