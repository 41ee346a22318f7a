package org.hhoverify.benchmarks.jmh;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.output.VersionedJson;
import org.hhoverify.reports.internal.io.AtomicFiles;

/** One run of the benchmarks, as it is stored. */
record Results(
        String format,
        int version,
        String mode,
        String machine,
        Measurement calibration,
        List<Measurement> benchmarks) {
    static final int VERSION = 1;

    private static final String FORMAT = "hho-benchmarks";
    private static final ObjectMapper MAPPER = VersionedJson.mapper().build();

    Results {
        benchmarks = List.copyOf(benchmarks);
        if (benchmarks.stream().map(Measurement::id).distinct().count() < benchmarks.size()) {
            throw new IllegalArgumentException("a benchmark is listed twice");
        }
    }

    static Results of(Plan plan, String machine, Measurement calibration, List<Measurement> benchmarks) {
        return new Results(FORMAT, VERSION, plan.label(), machine, calibration, benchmarks);
    }

    static Results read(Path file) {
        return VersionedJson.read(file, MAPPER, FORMAT, VERSION, Results.class);
    }

    void write(Path file) throws IOException {
        AtomicFiles.writeString(file, MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n");
    }

    Optional<Measurement> find(String id) {
        return benchmarks.stream().filter(each -> each.id().equals(id)).findFirst();
    }

    /** The time in units of this run's calibration kernel. */
    double calibrated(Measurement measurement) {
        return measurement.microseconds() / calibration.microseconds();
    }
}
