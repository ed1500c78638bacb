package org.poreline.app.window.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.stage.FileChooser.ExtensionFilter;
import org.poreline.app.print.Paper;
import org.poreline.app.print.PrintOptions;
import org.poreline.app.project.Project;
import org.poreline.app.project.ReportChoices;
import org.poreline.app.project.ReportSection;
import org.poreline.app.project.ReportSettings;
import org.poreline.app.report.Letterhead;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** The choices for a report, as tabs. */
final class ReportForm extends TabPane {
    private final ReportSubject subject;
    private final Runnable changed;
    private final Consumer<String> refuse;
    private final TextField client;
    private final TextField author;
    private final TextArea comments = new TextArea();
    private final TextField top;
    private final TextField base;
    private final TextField scale;
    private final ComboBox<Paper> paper = Controls.choice(
            Stream.of(Paper.values()).filter(one -> one != Paper.CONTINUOUS).toList(), Paper::label);
    private final Button removeLogo = Controls.button("Remove", () -> setLogo(""));
    private final CheckList<ReportSection> sections;
    private final CheckList<String> zones;
    private final CheckList<String> plots;
    private String logo;

    ReportForm(ReportSubject subject, ReportSettings settings, Runnable changed, Consumer<String> refuse) {
        this.subject = subject;
        this.changed = changed;
        this.refuse = refuse;
        ReportChoices saved = subject.saved();
        logo = settings.logo();
        client = field("report-client", settings.client(), "");
        author = field("report-author", settings.author(), "");
        top = field(
                "report-top",
                saved.depths().map(depths -> Statistics.text(depths.top(), 8)).orElse(""),
                "Automatic");
        base = field(
                "report-base",
                saved.depths().map(depths -> Statistics.text(depths.base(), 8)).orElse(""),
                "Automatic");
        scale = field(
                "report-scale",
                saved.scale().isPresent() ? Statistics.text(saved.scale().getAsDouble(), 7) : "",
                "Automatic");
        paper.setValue(paper.getItems().stream()
                .filter(one -> one.key().equalsIgnoreCase(saved.paper()))
                .findFirst()
                .orElse(Paper.A4_LANDSCAPE));
        paper.valueProperty().addListener((property, was, now) -> changed.run());
        comments.setId("report-comments");
        comments.setWrapText(true);
        comments.setText(saved.comments());
        comments.textProperty().addListener((property, was, now) -> changed.run());
        removeLogo.setDisable(logo.isEmpty());
        sections = new CheckList<>(
                "report-sections",
                List.of(ReportSection.values()),
                section -> section == ReportSection.LOGS ? subject.sheets() : section.title(),
                saved::has,
                changed);
        // A zone that has been renamed since is no longer ticked.
        zones = new CheckList<>(
                "report-zones",
                subject.zones(),
                name -> name,
                name -> saved.zones().isEmpty() || saved.zones().stream().anyMatch(name::equalsIgnoreCase),
                changed);
        Map<String, String> titles = subject.plots();
        plots = new CheckList<>(
                "report-plots",
                List.copyOf(titles.keySet()),
                id -> titles.getOrDefault(id, id),
                saved.plots().orElse(subject.usualPlots())::contains,
                changed);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setPrefSize(400, 460);
        setMinWidth(400);
        getTabs().addAll(List.of(new Tab("Text", text()), new Tab("Sections", Controls.scrolling(sections))));
        if (!subject.zones().isEmpty()) {
            getTabs().add(new Tab("Zones", Controls.scrolling(zones)));
        }
        getTabs()
                .addAll(List.of(
                        new Tab(
                                "Plots",
                                Controls.column(
                                        Controls.note("A plot that has no data is left out."),
                                        Controls.growing(Controls.scrolling(plots)))),
                        new Tab("Logs", logs())));
    }

    private TextField field(String id, String text, String prompt) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setPromptText(prompt);
        field.textProperty().addListener((property, was, now) -> changed.run());
        GridPane.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    private Node text() {
        GridPane form = Dialogs.form();
        Dialogs.addRow(form, "Prepared for", client);
        Dialogs.addRow(form, "Prepared by", author);
        Dialogs.addRow(form, "Logo", Controls.row(Controls.button("Choose a picture…", this::chooseLogo), removeLogo));
        return Controls.column(form, new Label("Your comments, which follow page one"), Controls.growing(comments));
    }

    private Node logs() {
        GridPane form = Dialogs.form();
        Dialogs.addRow(form, "Top (" + subject.depthUnit() + ")", top);
        Dialogs.addRow(form, "Base (" + subject.depthUnit() + ")", base);
        Dialogs.addRow(form, "Scale, 1 to", scale);
        Dialogs.addRow(form, "Paper", paper);
        return Controls.column(
                Controls.heading(subject.sheets()),
                form,
                Controls.note(
                        "These depths do not limit the tables, which follow the zones. The text is on Letter if these pages are, and otherwise on A4."));
    }

    private void chooseLogo() {
        try {
            FileDialogs.get()
                    .open(
                            getScene().getWindow(),
                            "Choose a logo",
                            new ExtensionFilter("Pictures", "*.png", "*.jpg", "*.jpeg", "*.gif", "*.bmp"))
                    .stream()
                    .findFirst()
                    .map(Letterhead::readLogo)
                    .ifPresent(this::setLogo);
        } catch (InvalidInputException refusal) {
            refuse.accept(String.valueOf(refusal.getMessage()));
        }
    }

    private void setLogo(String picture) {
        logo = picture;
        removeLogo.setDisable(logo.isEmpty());
        changed.run();
    }

    /**
     * The project with what the form holds.
     *
     * @throws InvalidInputException if that cannot be used
     */
    Project applyTo(Project project) {
        if (zones.ticked().isEmpty() && !zones.all().isEmpty()) {
            throw new InvalidInputException("Tick at least one zone.");
        }
        if (top.getText().isBlank() != base.getText().isBlank()) {
            throw new InvalidInputException("Give both the top and the base, or neither.");
        }
        ReportChoices choices = new ReportChoices(
                sections.all().stream()
                        .filter(section -> !sections.ticked().contains(section))
                        .collect(Collectors.toSet()),
                zones.ticked().equals(zones.all()) ? List.of() : zones.ticked(),
                Optional.of(plots.ticked()).filter(ids -> !ids.equals(subject.usualPlots())),
                top.getText().isBlank()
                        ? Optional.empty()
                        : Optional.of(new Interval(
                                Fields.number("The top", top.getText()), Fields.number("The base", base.getText()))),
                scale.getText().isBlank()
                        ? OptionalDouble.empty()
                        : PrintOptions.DEFAULTS
                                .withScale(Fields.number(
                                        "The scale", scale.getText().replaceFirst("^\\s*1\\s*:", "")))
                                .scale(),
                paper.getValue() == Paper.A4_LANDSCAPE ? "" : paper.getValue().key(),
                comments.getText().strip());
        return subject.withChoices(
                project.withReports(new ReportSettings(
                        client.getText().strip(),
                        author.getText().strip(),
                        logo,
                        project.reports().field())),
                choices);
    }
}
