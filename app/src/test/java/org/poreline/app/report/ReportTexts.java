package org.poreline.app.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.ReportSettings;
import org.poreline.app.report.document.Block;
import org.poreline.app.report.document.Document;
import org.poreline.app.report.document.Style;
import org.poreline.engine.Engine;
import org.poreline.well.Family;
import org.poreline.well.Well;

/** A report's words, read from its document without setting any page. */
final class ReportTexts {
    private ReportTexts() {}

    static Document of(ProjectWell well) {
        return Report.of(well, Engine.interpret(well.well(), well.interpretation()), ReportSettings.NONE);
    }

    static String all(Document document) {
        return text(document.blocks().stream());
    }

    static String pageOne(Document document) {
        return text(document.blocks().stream().takeWhile(block -> !(block instanceof Block.PageBreak)));
    }

    // A line to each paragraph and to each row, whose cells are parted by bars.
    private static String text(Stream<Block> blocks) {
        return blocks.flatMap(block -> block instanceof Block.Text text
                        ? Stream.of(text.words())
                        : block instanceof Block.Grid grid
                                ? grid.rows().stream().map(row -> String.join("|", row))
                                : Stream.<String>empty())
                .collect(Collectors.joining("\n"));
    }

    static List<String> sections(Document document) {
        return document.blocks().stream()
                .flatMap(block -> block instanceof Block.Text text && text.style() == Style.SECTION
                        ? Stream.of(text.words())
                        : Stream.<String>empty())
                .toList();
    }

    static ProjectWell without(ProjectWell entry, Family... families) {
        Well well = entry.well();
        List<String> names = Stream.of(families)
                .flatMap(family -> Stream.ofNullable(well.mapping().get(family)))
                .map(log -> log.source().name())
                .toList();
        return entry.withWell(well.withLogs(
                well.depth(),
                well.curves().stream()
                        .filter(curve -> !names.contains(curve.name()))
                        .toList()));
    }
}
