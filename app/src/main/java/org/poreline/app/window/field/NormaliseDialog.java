package org.poreline.app.window.field;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.charts.field.NormalisationCharts;
import org.poreline.app.field.FieldNormalisation;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.Normalisation;
import org.poreline.field.internal.Normalisation.Match;
import org.poreline.field.internal.NormalisedLogs;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;

/** Normalises a log to a key well within a zone, showing the histograms before and after. */
public final class NormaliseDialog {
    private final Workbench workbench;
    private final Project project;
    private final Background background = new Background();
    private final ComboBox<Family> log = Controls.choice(Normalisation.LOGS, Family::label);
    private final ComboBox<Integer> key;
    private final ComboBox<String> zone;
    private final ComboBox<Match> match = Controls.choice(List.of(Match.values()), Match::label);
    private final CheckBox zoneOnly = new CheckBox("Change this zone only");
    private final WellTicks wells = new WellTicks(270, 340, this::draw);
    private final ChartPane before;
    private final ChartPane after;
    private final Button remove = Controls.button("Remove from all wells", this::remove);
    private Optional<FieldNormalisation> plan = Optional.empty();
    private String refusal = "";

    private NormaliseDialog(Workbench workbench, List<String> zones) {
        this.workbench = workbench;
        project = workbench.project();
        key = Controls.choice(
                IntStream.range(0, project.wells().size()).boxed().toList(),
                index -> project.wells().get(index).well().name());
        key.setValue(workbench.session().active());
        zone = Controls.choice(zones, name -> name);
        zone.setValue(workbench
                .zoneProperty()
                .get()
                .flatMap(name ->
                        zones.stream().filter(one -> ZoneOrder.same(one, name)).findFirst())
                .orElseGet(() -> Collections.max(zones, Comparator.comparingDouble(this::thinnest))));
        match.setValue(Match.usualFor(log.getValue()));
        before = new ChartPane(workbench);
        after = new ChartPane(workbench);
    }

    // The zone that most wells have comes first, and of those the one that is least thin in any well.
    private double thinnest(String name) {
        double[] metres = project.wells().stream()
                .flatMap(well -> ZoneOrder.find(well.interpretation(), name).stream()
                        .map(found ->
                                (found.interval().base() - found.interval().top())
                                        * well.depthUnit().metres()))
                .mapToDouble(Double::doubleValue)
                .toArray();
        return 1e6 * metres.length + DoubleStream.of(metres).min().orElse(0);
    }

    public static void show(Workbench workbench, Window owner) {
        List<String> zones = ZoneOrder.ofWells(workbench.project().wells().stream()
                .map(ProjectWell::interpretation)
                .toList());
        if (workbench.project().wells().size() < 2 || zones.isEmpty()) {
            workbench.refuse("To normalise a log, open two or more wells, and give them a zone of the same name.");
            return;
        }
        NormaliseDialog dialog = new NormaliseDialog(workbench, zones);
        Dialogs.askLater(owner, "Normalise a log", dialog.content(), "Normalise", dialog::apply);
    }

    private Node content() {
        log.setId("normalise-log");
        key.setId("normalise-key");
        zone.setId("normalise-zone");
        before.setId("normalise-before");
        after.setId("normalise-after");
        remove.setId("normalise-remove");
        key.setMaxWidth(220);
        zone.setMaxWidth(280);
        log.valueProperty().addListener((property, old, family) -> match.setValue(Match.usualFor(family)));
        Stream.of(
                        log.valueProperty(),
                        key.valueProperty(),
                        zone.valueProperty(),
                        match.valueProperty(),
                        zoneOnly.selectedProperty())
                .forEach(choice -> choice.addListener((property, old, now) -> compute()));
        before.setPrefSize(380, 340);
        after.setPrefSize(380, 340);
        HBox middle = new HBox(8, wells, before, after);
        middle.setMinHeight(380);
        middle.setPrefHeight(380);
        Label help = Controls.note(
                "Choose a zone that holds the same rock and the same fluid in all the wells, such as a marine shale. In a reservoir, normalising would also remove real differences of porosity and fluid. Each well gets a new curve, and its imported curve stays as it is.");
        // A wrapping label would otherwise ask for the height of a very narrow dialog.
        help.setPrefSize(1000, 36);
        compute();
        return new VBox(
                8,
                spaced(
                        Controls.labelled("Log", log),
                        Controls.labelled("Key well", key),
                        Controls.labelled("Zone", zone)),
                spaced(Controls.labelled("Method", match), zoneOnly, remove),
                Controls.growing(middle),
                help);
    }

    private static HBox spaced(Node... controls) {
        HBox row = Controls.row(controls);
        row.setSpacing(16);
        return row;
    }

    private void compute() {
        Project now = workbench.project();
        Family family = log.getValue();
        int keyIndex = key.getValue();
        String name = zone.getValue();
        Match method = match.getValue();
        boolean isZoneOnly = zoneOnly.isSelected();
        remove.setDisable(now.wells().stream()
                .allMatch(
                        well -> NormalisedLogs.in(well.interpretation(), family).isEmpty()));
        background.replace(
                () -> FieldNormalisation.of(now, keyIndex, family, name, method, isZoneOnly),
                found -> show(Optional.of(found), ""),
                reason -> show(Optional.empty(), reason));
    }

    private void show(Optional<FieldNormalisation> found, String reason) {
        plan = found;
        refusal = reason;
        wells.show(found.stream()
                .flatMap(all -> all.wells().stream())
                .map(well -> new WellTicks.Line(
                        well.index(),
                        well.name(),
                        well.found().isPresent(),
                        true,
                        well.found()
                                .map(one -> one.step().change() + "." + earlier(well.index()))
                                .orElse(well.refusal()),
                        well.found().isPresent() ? well.remarks() : ""))
                .toList());
        draw();
    }

    private String earlier(int index) {
        return NormalisedLogs.in(workbench.project().wells().get(index).interpretation(), log.getValue())
                .map(step -> " This replaces its normalisation to " + step.keyWell() + " in " + step.zone() + ".")
                .orElse("");
    }

    private void draw() {
        Set<Integer> ticked = wells.ticked();
        Optional<FieldNormalisation> shown = plan;
        String reason = refusal;
        Supplier<NormalisationCharts> charts = () -> new NormalisationCharts(
                shown.orElseThrow(() -> new InvalidInputException(reason)).only(ticked::contains));
        String name = log.getValue().key() + "-" + zone.getValue();
        before.show(name + "-before", () -> charts.get().before());
        after.show(name + "-after", () -> charts.get().after());
    }

    private void apply(Consumer<String> answer) {
        if (!background.isIdle()) {
            throw new InvalidInputException("The histograms are still being computed.");
        }
        FieldNormalisation chosen =
                plan.orElseThrow(() -> new InvalidInputException(refusal)).only(wells.ticked()::contains);
        if (chosen.possible().isEmpty()) {
            throw new InvalidInputException("Tick at least one well.");
        }
        workbench.attemptProject(
                "Normalise " + log.getValue().key().replace('-', ' ') + " to "
                        + chosen.key().well().name(),
                chosen::applyTo,
                answer);
    }

    private void remove() {
        Family family = log.getValue();
        workbench.editProject(
                "Remove the normalisation", all -> FieldNormalisation.removeFrom(all, family, any -> true));
        workbench.whenIdle(this::compute);
    }
}
