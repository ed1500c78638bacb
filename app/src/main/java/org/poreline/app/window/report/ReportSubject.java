package org.poreline.app.window.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.poreline.app.charts.Plots;
import org.poreline.app.field.WellResults;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.app.report.FieldPlot;
import org.poreline.app.report.FieldReport;
import org.poreline.app.report.PlotChoice;
import org.poreline.app.report.Report;
import org.poreline.app.report.document.Document;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;

/** What the report dialog is about: one well or the field. */
interface ReportSubject {
    /** A report that is made. */
    record Draft(Document document, Saver saver) {}

    /** Writes a report, and returns warnings. */
    interface Saver {
        List<String> write(Path file) throws IOException;
    }

    String title();

    String fileName();

    List<String> zones();

    /** Each plot's title by its id. */
    Map<String, String> plots();

    List<String> usualPlots();

    /** What the depths and the scale are for, such as "Log plot". */
    String sheets();

    /** What the depths are measured in, such as "m MD". */
    String depthUnit();

    ReportChoices saved();

    Project withChoices(Project project, ReportChoices choices);

    /** Slow, so not for the JavaFX thread. */
    Draft make(Project project);

    /** The well at one place of a project. */
    record OfWell(ProjectWell well, int place, Result result) implements ReportSubject {
        @Override
        public String title() {
            return "Write the report";
        }

        @Override
        public String fileName() {
            return well.well().name() + " report";
        }

        @Override
        public List<String> zones() {
            return well.interpretation().zones().stream().map(Zone::name).toList();
        }

        @Override
        public Map<String, String> plots() {
            Map<String, String> titles = new LinkedHashMap<>();
            usualPlots().forEach(id -> titles.put(id, id));
            Plots.all().forEach(plot -> titles.put(plot.id(), plot.title()));
            return titles;
        }

        @Override
        public List<String> usualPlots() {
            return PlotChoice.USUAL;
        }

        @Override
        public String sheets() {
            return ReportSection.LOGS.title();
        }

        @Override
        public String depthUnit() {
            return well.depthUnit().symbol() + " MD";
        }

        @Override
        public ReportChoices saved() {
            return well.report();
        }

        @Override
        public Project withChoices(Project project, ReportChoices choices) {
            return project.withWell(place, project.wells().get(place).withReport(choices));
        }

        @Override
        public Draft make(Project project) {
            Document document = Report.of(project.wells().get(place), result, project.reports());
            return new Draft(document, file -> document.write(file, ParameterFile.text(result, well.sources())));
        }
    }

    /** All wells. The depths and the scale are those of the correlation panel's print. */
    record OfField(Project project, WellResults results) implements ReportSubject {
        @Override
        public String title() {
            return "Write the field report";
        }

        @Override
        public String fileName() {
            return "Field report";
        }

        @Override
        public List<String> zones() {
            return ZoneOrder.ofWells(
                    project.wells().stream().map(ProjectWell::interpretation).toList());
        }

        @Override
        public Map<String, String> plots() {
            Map<String, String> titles = new LinkedHashMap<>();
            Stream.of(FieldPlot.values()).forEach(plot -> titles.put(plot.id(), plot.title()));
            return titles;
        }

        @Override
        public List<String> usualPlots() {
            return List.copyOf(plots().keySet());
        }

        @Override
        public String sheets() {
            return "Correlation panel";
        }

        @Override
        public String depthUnit() {
            return project.panel().chosenFrom(project.wells()).stream()
                            .findFirst()
                            .orElse(project.wells().get(0))
                            .depthUnit()
                            .symbol()
                    + (project.panel().flattenOn().isPresent() ? " below the top" : " TVDSS");
        }

        @Override
        public ReportChoices saved() {
            return project.reports()
                    .field()
                    .withLogPlot(project.panel().depths(), project.panel().scale(), Optional.empty());
        }

        @Override
        public Project withChoices(Project current, ReportChoices choices) {
            ReportChoices rest = new ReportChoices(
                    choices.leftOut(),
                    choices.zones(),
                    choices.plots(),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    choices.paper(),
                    choices.comments());
            return current.withPanel(current.panel().withPrint(choices.depths(), choices.scale()))
                    .withReports(current.reports().withField(rest));
        }

        @Override
        public Draft make(Project chosen) {
            FieldReport report = new FieldReport(chosen, results::of);
            return new Draft(report.document(), report::write);
        }
    }
}
