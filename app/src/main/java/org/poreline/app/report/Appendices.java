package org.poreline.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poreline.app.project.SourceFile;
import org.poreline.app.report.document.Document;
import org.poreline.engine.internal.AllParameters;
import org.poreline.logs.Finding;
import org.poreline.method.Flag;
import org.poreline.method.MethodInfo;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.permeability.internal.PermeabilityParameters;

/** The record behind a well's results: its flagged values, summed up, and its input files. */
record Appendices(WellStudy well) {
    private static final List<Output> RESULTS = List.of(
            Output.VSH, Output.PHIT, Output.SWT, Output.SWA_P50, Output.KF, Output.FLUID, PermeabilityParameters.PERM);
    private static final int MOST_FINDINGS = 8;

    static final String FLAGS_LEGEND =
            "A flag says why a value is absent, was limited to its possible range, or was found in another way. One sample can carry several.";

    /** For each flag on the main results: the result, the reason, the count of samples, their share, and the zone with the most. */
    List<List<String>> flags() {
        // A curve is flagged only once it is computed.
        RESULTS.forEach(well.result::series);
        Map<Flag, Map<String, Integer>> counts = new LinkedHashMap<>();
        well.segments.forEach(part -> well.result
                .flagCounts(part.from(), part.to())
                .forEach((flag, count) -> counts.computeIfAbsent(flag, key -> new LinkedHashMap<>())
                        .put(part.name(), count)));
        double samples = (double) well.samples().count();
        List<List<String>> rows = new ArrayList<>();
        for (Output output : RESULTS) {
            counts.entrySet().stream()
                    .filter(flag -> flag.getKey().mnemonic().equals(output.mnemonic()))
                    .sorted(Comparator.comparingInt(flag -> -sum(flag.getValue())))
                    .forEach(flag -> rows.add(List.of(
                            output.equals(Output.SWT)
                                    ? "Water saturation"
                                    : output.label().replaceFirst(":.*", ""),
                            ReportFormats.capitalised(
                                    ClientWording.of(flag.getKey().reason())),
                            String.valueOf(sum(flag.getValue())),
                            ReportFormats.share(sum(flag.getValue()) / samples),
                            well.segments.size() > 1
                                    ? Collections.max(flag.getValue().entrySet(), Map.Entry.comparingByValue())
                                            .getKey()
                                    : "")));
        }
        return rows;
    }

    private static int sum(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    void flags(Document document) {
        document.table(List.of("Result", "Flag", "Samples", "Share", "Most are in"), flags(), FLAGS_LEGEND);
    }

    /** Notes say how a file was read, and the other findings what was wrong with it. */
    void files(Document document, boolean withNotes) {
        document.table(
                List.of("File", "Content", "SHA-256, first 16 digits"),
                well.entry.sources().stream()
                        .map(file -> List.of(
                                file.name(),
                                file.format(),
                                file.checksum()
                                        .substring(
                                                0, Math.min(16, file.checksum().length()))))
                        .toList(),
                "");
        for (SourceFile file : well.entry.sources()) {
            List<Finding> findings = file.findings().stream()
                    .filter(finding -> withNotes || finding.severity() != Finding.Severity.NOTE)
                    .toList();
            document.bullets(findings.stream()
                    .sorted(Comparator.comparing(finding -> finding.severity() == Finding.Severity.NOTE))
                    .limit(MOST_FINDINGS)
                    .map(finding -> ClientWording.of(file.describe(finding)))
                    .toList());
            if (findings.size() > MOST_FINDINGS) {
                document.bullets(List.of(file.name() + ": "
                        + ReportFormats.count(findings.size() - MOST_FINDINGS, "more remark") + " on reading it."));
            }
        }
    }

    /** What was taken for granted, apart from the values of parameters. */
    List<String> assumptions() {
        List<MethodInfo> unused = MethodTopic.ALL.stream()
                .filter(topic -> !topic.isIn(well))
                .flatMap(topic -> topic.methods().stream())
                .toList();
        return well.notes(Note.Kind.ASSUMED).stream()
                .filter(note ->
                        well.result.methodOf(note).filter(unused::contains).isEmpty())
                .filter(note -> AllParameters.stream()
                        .noneMatch(
                                parameter -> note.text().startsWith(parameter.label() + " (" + parameter.key() + ")")))
                .map(note -> ClientWording.of(note.text()))
                .toList();
    }
}
