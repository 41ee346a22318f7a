package org.hhoverify.reports.internal.page;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hhoverify.reports.internal.io.AtomicFiles;
import org.hhoverify.reports.internal.text.Fingerprint;

/** One Allure page in one file, which makes no network request. Sections and cases keep the order in which they are added. */
public final class AllurePage {
    private final String title;
    private final String sectionsLabel;
    private final Instant start;
    private final double seconds;
    private final Map<String, Case> casesByUid = new LinkedHashMap<>();
    private final Map<String, String> environment = new LinkedHashMap<>();
    private final Content summary = new Content();

    /**
     * @param sectionsLabel what the page calls its outer sections, such as "Claims"
     * @param seconds how long the whole run took
     */
    public AllurePage(String title, String sectionsLabel, Instant start, double seconds) {
        this.title = title;
        this.sectionsLabel = sectionsLabel;
        this.start = start;
        this.seconds = seconds;
    }

    /** What the page opens with; add to it. */
    public Content summary() {
        return summary;
    }

    /** Adds a line to the environment widget. */
    public AllurePage environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** A case whose id is taken is shown too; links lead to the first. */
    public AllurePage add(Case entry) {
        String uid = Fingerprint.of(entry.id());
        while (casesByUid.putIfAbsent(uid, entry) != null) {
            uid = Fingerprint.of(uid);
        }
        return this;
    }

    /** Writes {@code folder/report/index.html}, and carries on the history in {@code folder/history}. */
    public void write(Path folder) throws IOException {
        PageData data = new PageData();
        new AllureRun(title, start, seconds).aggregate(casesByUid, folder, data);
        casesByUid.values().forEach(entry -> data.attach(entry.content()));
        data.attach(summary);
        List<Map<String, Object>> facts = new ArrayList<>();
        environment.forEach((name, value) -> facts.add(Map.of("name", name, "values", List.of(value))));
        data.addDataJson("widgets/environment.json", facts);
        data.addDataJson(
                "hho.json", Map.of("summary", summary.html(), "sections", sectionsLabel, "order", casesByUid.keySet()));
        AtomicFiles.write(
                folder.resolve("report").resolve("index.html"), out -> PageShell.write(title, data.embedded(), out));
        for (Map.Entry<String, byte[]> file : data.history().entrySet()) {
            AtomicFiles.write(folder.resolve(file.getKey()), out -> out.write(file.getValue()));
        }
    }
}
