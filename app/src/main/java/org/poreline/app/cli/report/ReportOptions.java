package org.poreline.app.cli.report;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.poreline.app.project.Project;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.app.project.ReportSettings;
import org.poreline.app.report.Letterhead;
import picocli.CommandLine.Option;

/** The choices for a report. Each that is given replaces the one that the project holds. */
public final class ReportOptions {
    @Option(names = "--client", paramLabel = "TEXT", description = "Whom the report is for.")
    private @Nullable String client;

    @Option(names = "--author", paramLabel = "TEXT", description = "Who prepared it.")
    private @Nullable String author;

    @Option(names = "--logo", paramLabel = "FILE", description = "A PNG or JPEG picture for its first page, or none.")
    private @Nullable String logo;

    @Option(names = "--comment", paramLabel = "TEXT", description = "A paragraph of your own in it. Repeatable.")
    private @Nullable List<String> comments;

    @Option(
            names = "--report-sections",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Its sections after page one: all, none, or some of data, method, parameters, results, fluids, plots, core, volumes, limits, approval, flags, files, logs.")
    private @Nullable List<String> sections;

    @Option(names = "--report-zone", paramLabel = "NAME", description = "A zone that it covers, or all. Repeatable.")
    private @Nullable List<String> zones;

    @Option(
            names = "--report-plots",
            paramLabel = "NAME",
            split = ",",
            description = "Its plots: usual, none, or names such as pickett and m-n.")
    private @Nullable List<String> plots;

    public ReportSettings applyTo(ReportSettings saved) {
        return new ReportSettings(
                client == null ? saved.client() : client.strip(),
                author == null ? saved.author() : author.strip(),
                logo == null ? saved.logo() : logo.equals("none") ? "" : Letterhead.readLogo(Path.of(logo)),
                saved.field());
    }

    public ReportChoices applyTo(ReportChoices saved) {
        return new ReportChoices(
                sections == null ? saved.leftOut() : leftOut(sections),
                zones == null ? saved.zones() : zones.equals(List.of("all")) ? List.of() : zones,
                plots == null
                        ? saved.plots()
                        : plots.equals(List.of("usual"))
                                ? Optional.empty()
                                : Optional.of(plots.equals(List.of("none")) ? List.of() : plots),
                saved.depths(),
                saved.scale(),
                saved.paper(),
                comments == null ? saved.comments() : String.join("\n", comments));
    }

    /** The project with these as the choices for its field report. */
    public Project applyToField(Project project) {
        return project.withReports(
                applyTo(project.reports()).withField(applyTo(project.reports().field())));
    }

    private static Set<ReportSection> leftOut(List<String> wanted) {
        if (wanted.equals(List.of("all"))) {
            return Set.of();
        }
        Set<ReportSection> rest = EnumSet.allOf(ReportSection.class);
        if (!wanted.equals(List.of("none"))) {
            wanted.forEach(key -> rest.remove(ReportSection.of(key)));
        }
        return rest;
    }
}
