package org.hhoverify.reports.internal.page;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.DefaultResultsVisitor;
import io.qameta.allure.Extension;
import io.qameta.allure.Reader;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.Category;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.Plugin;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.ExecutorInfo;
import io.qameta.allure.entity.StageResult;
import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.entity.Time;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendItem;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hhoverify.reports.internal.document.Outcome;
import org.hhoverify.reports.internal.document.Section;
import org.hhoverify.reports.internal.text.Fingerprint;

/** Hands sections to Allure's own plugins, in memory. The list of plugins is explicit: the bundled one sends analytics. */
record AllureRun(String title, Instant start, double seconds) {
    private static final List<String> GROUP_LABELS = List.of("parentSuite", "suite", "subSuite");

    /** Allure's own builder loads every bundled plugin, and with them some thirty libraries that we leave out. */
    private record Plugins(String title, List<Extension> extensions) implements Configuration {
        @Override
        public String getReportName() {
            return title;
        }

        @Override
        public List<Plugin> getPlugins() {
            return List.of();
        }

        @Override
        public List<Extension> getExtensions() {
            return extensions;
        }
    }

    /** Reads the history under the folder. Damaged history starts afresh, for it must never cost a run its report. */
    void aggregate(Map<String, AllureHtml.Rendered> testsByUid, Path folder, PageData data) {
        Configuration allure = new Plugins(
                title,
                List.of(
                        new JacksonContext(),
                        new RandomUidContext(),
                        new HistoryPlugin(),
                        new HistoryTrendPlugin(),
                        new CategoriesPlugin(),
                        new DurationPlugin(),
                        new DurationTrendPlugin(),
                        new StatusChartPlugin(),
                        new SuitesPlugin(),
                        new TestsResultsPlugin(),
                        new SummaryPlugin()));
        try {
            DefaultResultsVisitor history = new DefaultResultsVisitor(allure);
            allure.getExtensions(Reader.class).forEach(reader -> reader.readResults(allure, history, folder));
            aggregate(allure, history, testsByUid, data);
        } catch (RuntimeException damagedHistory) {
            // A fault that is not the history's comes again here, and is thrown.
            aggregate(allure, new DefaultResultsVisitor(allure), testsByUid, data);
        }
    }

    private void aggregate(
            Configuration allure,
            DefaultResultsVisitor visitor,
            Map<String, AllureHtml.Rendered> testsByUid,
            PageData data) {
        List<HistoryTrendItem> trend = visitor.getLaunchResults().getExtra("history-trend", ArrayList::new);
        long lastRun = trend.stream()
                .map(HistoryTrendItem::getBuildOrder)
                .filter(Objects::nonNull)
                .reduce(0L, Math::max);
        visitor.visitExtra(
                "executor", new ExecutorInfo().setBuildOrder(lastRun + 1).setReportName(title));
        visitor.visitExtra(
                "categories",
                List.of(
                        category("Failed", Status.FAILED),
                        category("Inconclusive", Status.BROKEN),
                        category("Failed as expected", Status.UNKNOWN)));
        testsByUid.forEach((uid, entry) -> visitor.visitTestResult(result(uid, entry)));
        List<LaunchResults> launches = List.of(visitor.getLaunchResults());
        allure.getExtensions(Aggregator2.class).forEach(plugin -> plugin.aggregate(allure, launches, data));
    }

    private TestResult result(String uid, AllureHtml.Rendered entry) {
        Section.Listing listing = entry.section().listing();
        if (listing.groups().size() > GROUP_LABELS.size()) {
            throw new IllegalArgumentException("Allure nests three groups at most, not " + listing.groups());
        }
        // Tests have no clock times of their own, so each spans the run, which gives the overview its duration.
        Time time = new Time()
                .setStart(start.toEpochMilli())
                .setStop(start.toEpochMilli() + Math.round(1000 * seconds))
                .setDuration(Math.round(1000 * listing.seconds()));
        TestResult result = new TestResult()
                .setUid(uid)
                .setHistoryId(uid)
                .setName(entry.section().title())
                .setFullName(entry.section().id())
                .setTime(time)
                .setStatus(status(listing.outcome()))
                .setStatusMessage(listing.message().isEmpty() ? null : listing.message())
                .setDescriptionHtml(entry.html());
        List<Attachment> attachments =
                entry.files().stream().distinct().map(AllureRun::attachment).toList();
        if (!attachments.isEmpty()) {
            result.setTestStage(new StageResult().setAttachments(attachments));
        }
        for (int depth = 0; depth < listing.groups().size(); depth++) {
            result.addLabel(GROUP_LABELS.get(depth), listing.groups().get(depth));
        }
        return result;
    }

    private static Attachment attachment(AllureHtml.File file) {
        return new Attachment()
                .setUid(Fingerprint.of(file.name()))
                .setName(file.title())
                .setSource(file.name())
                .setType(file.mediaType())
                .setSize((long) file.text().getBytes(StandardCharsets.UTF_8).length);
    }

    private static Category category(String name, Status status) {
        return new Category().setName(name).setMatchedStatuses(List.of(status));
    }

    private static Status status(Outcome outcome) {
        return switch (outcome) {
            case PASSED -> Status.PASSED;
            case FAILED -> Status.FAILED;
            case INCONCLUSIVE -> Status.BROKEN;
            case EXPECTED -> Status.UNKNOWN;
            case NOT_APPLICABLE -> Status.SKIPPED;
        };
    }
}
