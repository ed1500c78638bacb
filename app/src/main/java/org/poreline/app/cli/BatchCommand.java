package org.poreline.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.batch.Batch;
import org.poreline.app.batch.FieldSettings;
import org.poreline.app.cli.report.ReportOptions;
import org.poreline.app.field.WellResults;
import org.poreline.app.importing.FileKind;
import org.poreline.app.project.Project;
import org.poreline.app.report.FieldReport;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Interpret a folder of wells with one parameter file, and write one field summary.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BatchCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder of logs. Each file is a well, unless --group is given.")
    private Path folder;

    @Option(
            names = "--group",
            description = "Group the files into wells, each with its runs, survey, tops, core and pressures.")
    private boolean isGrouped;

    @Option(
            names = "--grouping",
            paramLabel = "FILE",
            description = "As --group, with your corrections to the grouping.csv of an earlier run.")
    private @Nullable Path corrections;

    @Option(names = "--params", paramLabel = "FILE", description = "The parameter file.")
    private @Nullable Path params;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
    private Path out;

    @Option(names = "--tops", paramLabel = "FILE", description = "Tops by well.")
    private @Nullable Path tops;

    @Option(names = "--water", paramLabel = "FILE", description = "Water picks: a table of WELL, TOP and BASE.")
    private @Nullable Path water;

    @Option(
            names = "--borrow",
            paramLabel = "WELL",
            description = "Give each well that has no water pick the calibration and Rw of this one.")
    private @Nullable String lender;

    @Option(
            names = "--format",
            paramLabel = "las|csv|xlsx",
            description = "The format of each well's logs (default las).")
    private Batch.Format format = Batch.Format.LAS;

    @Option(names = "--save", paramLabel = "FILE", description = "All the wells as one .poreline project.")
    private @Nullable Path save;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many wells to interpret at once (default: one for each processor core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--force",
            description = "Let --save replace a project that has just been saved by another program.")
    private boolean force;

    @Option(names = "--report", paramLabel = "FILE", description = "The field report, as .pdf or .docx.")
    private @Nullable Path report;

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    protected void run() throws IOException {
        if (threads < 1 || threads > 256) {
            throw wrongUsage("--threads must be from 1 to 256.");
        }
        if (save != null && !FileKind.extension(save).equals("poreline")) {
            throw wrongUsage("The name after --save must end in .poreline.");
        }
        if (report != null && !List.of("pdf", "docx").contains(FileKind.extension(report))) {
            throw wrongUsage("The name after --report must end in .pdf or .docx.");
        }
        // A wrong section or logo is refused now, and not after all the wells have been interpreted.
        Project choices = reportOptions.applyToField(Project.EMPTY);
        Optional<ProjectOutput> output = Optional.ofNullable(save).map(ProjectOutput::of);
        FieldSettings settings = FieldSettings.read(
                Optional.ofNullable(params),
                Optional.ofNullable(tops),
                Optional.ofNullable(water),
                file -> reading.options(
                        file, Stream.of(tops, water).filter(Objects::nonNull).toList()));
        List<Path> tables =
                Stream.of(params, tops, water).filter(Objects::nonNull).toList();
        Batch batch = new Batch(
                settings, reading.options(), out, format, save != null || report != null, Optional.ofNullable(lender));
        boolean hasGrouping = isGrouped || corrections != null;
        Batch.Tally tally = hasGrouping
                ? batch.runGrouped(folder, tables, Optional.ofNullable(corrections), threads, err()::println)
                : batch.run(folder, tables, threads, err()::println);
        String count = hasGrouping
                ? tally.done() + (tally.done() == 1 ? " well" : " wells")
                : tally.done() + " of " + (tally.done() + tally.failures().size()) + " files";
        out().println("Interpreted " + count + " into " + out + "; see " + (hasGrouping ? Batch.GROUPING + ", " : "")
                + Batch.SUMMARY + " and " + Batch.WARNINGS + ".");
        Project project = tally.project().withReports(choices.reports());
        if (output.isPresent() && tally.done() > 0) {
            output.get().write(project, force, this::warn);
            out().println("Wrote " + save);
        }
        if (report != null && tally.done() > 0) {
            new FieldReport(project, new WellResults()::of).write(report).forEach(this::warn);
            out().println("Wrote " + report);
        }
        if (!tally.failures().isEmpty()) {
            throw new InvalidInputException("These failed, and are listed in " + Batch.FAILURES + ":\n  "
                    + String.join("\n  ", tally.failures()));
        }
    }
}
