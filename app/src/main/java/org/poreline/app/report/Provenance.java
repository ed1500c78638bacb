package org.poreline.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.SourceFile;
import org.poreline.app.tables.ParameterTable;
import org.poreline.engine.Engine;
import org.poreline.method.MethodInfo;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.method.Setting;
import org.poreline.path.internal.Headers;
import org.poreline.well.DepthAxis;
import org.poreline.well.Identity;
import org.poreline.well.Statistics;

/** The parts of the report that record what went into it: the well, its files and curves, and the parameters. */
record Provenance(ProjectWell entry, Result result, Pages pages) {

    void well() {
        DepthAxis depth = result.well().depth();
        Identity identity = result.well().identity();
        List<String> facts = Stream.of(
                        Map.entry("Company", identity.company()),
                        Map.entry("Field", identity.field()),
                        Map.entry("Location", identity.location()),
                        Map.entry(
                                "Country",
                                identity.item("CTRY")
                                        .map(Identity.Item::value)
                                        .filter(value -> !value.equalsIgnoreCase("unknown"))
                                        .orElse("")),
                        Map.entry("UWI or API", identity.uwi()))
                .filter(fact -> !fact.getValue().isBlank())
                .map(fact -> fact.getKey() + " " + fact.getValue() + ". ")
                .toList();
        String datum = Headers.sentence(result.well().datum());
        pages.paragraph(String.join("", facts) + "Logged from " + Statistics.text(depth.top(), 6) + " to "
                + Statistics.text(depth.base(), 6) + " " + depth.unit().symbol() + " measured depth, in " + depth.size()
                + " samples. " + Character.toUpperCase(datum.charAt(0)) + datum.substring(1)
                + (entry.sources().isEmpty()
                        ? ""
                        : entry.sources().stream()
                                .map(SourceFile::name)
                                .collect(Collectors.joining(", ", " Inputs: ", "."))));
    }

    void inputs() {
        pages.heading("Input files and import findings");
        for (SourceFile source : entry.sources()) {
            pages.subheading(source.name() + " (" + source.format() + ")");
            if (!source.checksum().isEmpty()) {
                pages.note("SHA-256 " + source.checksum()
                        + (source.findings().isEmpty() ? ". No repair was needed." : ""));
            }
            source.findings()
                    .forEach(finding -> pages.bullet(
                            (finding.line() > 0 ? "Line " + finding.line() + ": " : "") + finding.message()));
        }
        pages.subheading("Curves recognised");
        pages.table(
                List.of("Measurement", "Curve", "Unit in the file", "Read as", "Remark"),
                result.well().mapping().values().stream()
                        .map(mapped -> List.of(
                                mapped.family().label(),
                                mapped.source().name(),
                                entry.well()
                                        .curve(mapped.source().name())
                                        .orElse(mapped.source())
                                        .unit(),
                                mapped.readAs(),
                                mapped.remark()))
                        .toList());
        result.interpretation()
                .curves()
                .derived()
                .forEach(recipe -> result.well()
                        .curve(recipe.name())
                        .ifPresent(curve -> pages.bullet(curve.name() + " is derived: " + curve.description() + ".")));
    }

    void parameters() {
        pages.heading("Methods and parameters");
        if (!result.interpretation().zones().isEmpty()) {
            pages.table(
                    List.of("Zone", "Top\nMD", "Base\nMD", "Parameters of its own"),
                    result.interpretation().zones().stream()
                            .map(zone -> List.of(
                                    zone.name(),
                                    String.format(
                                            Locale.ROOT, "%.2f", zone.interval().top()),
                                    String.format(
                                            Locale.ROOT, "%.2f", zone.interval().base()),
                                    zone.overrides().values().entrySet().stream()
                                            .map(set -> set.getKey() + " = " + set.getValue())
                                            .collect(Collectors.joining(", "))))
                            .toList());
        }
        Map<MethodInfo, List<ParameterTable.Row>> byMethod =
                ParameterTable.rows(result).stream().collect(Collectors.groupingBy(ParameterTable.Row::method));
        for (MethodInfo method : Engine.methods()) {
            List<ParameterTable.Row> rows = byMethod.getOrDefault(method, List.of());
            if (!rows.isEmpty()) {
                method(method, rows);
            }
        }
        Set<String> keys = byMethod.values().stream()
                .flatMap(List::stream)
                .map(row -> "(" + row.parameter().key() + ")")
                .collect(Collectors.toSet());
        notes("Other assumptions", Note.Kind.ASSUMED, keys);
        notes("Not computed", Note.Kind.SKIPPED, Set.of());
    }

    private void method(MethodInfo method, List<ParameterTable.Row> rows) {
        pages.subheading(method.title());
        pages.note(method.summary() + " Source: " + method.source().replaceFirst("\\.?$", "."));
        List<List<String>> chosen = new ArrayList<>();
        List<String> defaults = new ArrayList<>();
        for (ParameterTable.Row row : rows) {
            String value = row.setting().varies()
                    ? "varies"
                    : (row.setting().value() + " " + row.parameter().unit()).strip();
            if (row.setting().origin() == Setting.Origin.DEFAULT && row.zones().isEmpty()) {
                defaults.add(row.parameter().key() + " " + value);
            } else {
                boolean hasOthers = rows.stream()
                                .filter(other -> other.parameter().equals(row.parameter()))
                                .count()
                        > 1;
                chosen.add(List.of(
                        row.parameter().label() + " (" + row.parameter().key() + ")",
                        value,
                        row.zones().isEmpty()
                                ? (hasOthers ? "elsewhere" : "whole well")
                                : String.join(", ", row.zones()),
                        row.origin()));
            }
        }
        if (!chosen.isEmpty()) {
            pages.table(List.of("Parameter", "Value", "Where", "Origin"), chosen);
        }
        if (!defaults.isEmpty()) {
            pages.note("At their defaults: " + String.join("; ", defaults) + ".");
        }
    }

    private void notes(String heading, Note.Kind kind, Set<String> alreadyListed) {
        List<String> texts = result.notes().stream()
                .filter(note -> note.kind() == kind && alreadyListed.stream().noneMatch(note.text()::contains))
                .map(Note::text)
                .toList();
        if (!texts.isEmpty()) {
            pages.subheading(heading);
            texts.forEach(pages::bullet);
        }
    }
}
