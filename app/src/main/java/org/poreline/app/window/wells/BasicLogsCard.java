package org.poreline.app.window.wells;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Statistics;
import org.poreline.well.Well;
import org.poreline.well.internal.BasicLog;

/** Says in one glance which basic logs the well has and which it lacks, with one click to map or to fill each. */
public final class BasicLogsCard extends VBox {
    private static final int MOST_DOUBTS = 3;

    private final Workbench workbench;
    private final GridPane logs = new GridPane(14, 0);
    private final VBox actions = new VBox(4);
    private final CheckBox remember = new CheckBox("Remember the name for later imports");
    private final Background background = new Background();
    private Optional<Result> shown = Optional.empty();
    private Optional<Interpretation> opened = Optional.empty();
    private int wellIndex;

    public BasicLogsCard(Workbench workbench, Window owner) {
        super(6);
        this.workbench = workbench;
        setId("basic-logs");
        getStyleClass().addAll("banner", "basic-logs");
        remember.setId("remember-name");
        Button more =
                Controls.iconButton(Feather.SLIDERS, "Curves and units", () -> MappingDialog.show(workbench, owner));
        Controls.hideUntilNeeded(
                this,
                Controls.row(Controls.growing(logs), more, Controls.iconButton(Feather.X, "Dismiss", this::close)),
                actions);
        setMaxWidth(USE_PREF_SIZE);
        workbench.sessionProperty().addListener((property, old, session) -> {
            if (opened.isPresent() && !workbench.result().equals(shown)) {
                refresh();
            }
        });
    }

    /** Shows the card until the user dismisses it, turns to another well, or starts to interpret this one. */
    public void open() {
        opened = workbench.well().map(ProjectWell::interpretation);
        wellIndex = workbench.session().active();
        refresh();
    }

    private void close() {
        opened = Optional.empty();
        shown = Optional.empty();
        background.cancel();
        Controls.show(this, false);
    }

    private void refresh() {
        shown = workbench.result();
        Optional<Interpretation> now = workbench.well().map(ProjectWell::interpretation);
        if (shown.isEmpty()
                || now.isEmpty()
                || opened.isEmpty()
                || wellIndex != workbench.session().active()
                || !now.get().picks().equals(opened.get().picks())
                || !now.get().settings().equals(opened.get().settings())) {
            close();
            return;
        }
        Well well = shown.get().well();
        background.replace(() -> BasicLog.of(well), this::show, workbench::refuse);
    }

    private void show(List<BasicLog> found) {
        logs.getChildren().clear();
        actions.getChildren().clear();
        for (int k = 0; k < found.size(); k++) {
            logs.addColumn(k, caption(found.get(k).family()), state(found.get(k)));
        }
        found.stream()
                .filter(log -> !log.possible().isEmpty())
                .forEach(log -> actions.getChildren().add(offer(log)));
        if (!actions.getChildren().isEmpty()) {
            actions.getChildren().add(remember);
        }
        found.forEach(log ->
                log.filler().ifPresent(filler -> actions.getChildren().add(fill(log, filler))));
        found.stream()
                .filter(log -> log.possible().isEmpty())
                .flatMap(log -> log.warnings().stream())
                .limit(MOST_DOUBTS)
                .forEach(doubt -> {
                    Label note = Controls.note(doubt);
                    note.setMnemonicParsing(false);
                    note.setMaxWidth(560);
                    actions.getChildren().add(note);
                });
        Controls.show(actions, !actions.getChildren().isEmpty());
        Controls.show(this, true);
    }

    private static Label caption(Family family) {
        Label caption = new Label(
                switch (family) {
                    case DENSITY -> "Density";
                    case NEUTRON -> "Neutron";
                    case DEEP_RESISTIVITY -> "Deep res.";
                    default -> family.label();
                });
        caption.getStyleClass().addAll(Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        caption.setMinWidth(USE_PREF_SIZE);
        return caption;
    }

    private static Label state(BasicLog log) {
        Label state = new Label(
                log.found().map(mapped -> mapped.source().name()).orElse("missing"),
                new FontIcon(log.found().isPresent() ? Feather.CHECK : Feather.MINUS));
        state.setId("basic-" + log.family().key());
        state.setMnemonicParsing(false);
        state.setMaxWidth(110);
        state.getStyleClass().add(log.found().isPresent() ? "found" : "missing");
        log.found()
                .ifPresent(mapped -> state.setTooltip(Controls.tooltip((mapped.source() + " has values at "
                                + percent(log.coverage()) + " of the depths. " + mapped.remark())
                        .strip())));
        return state;
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private Node offer(BasicLog log) {
        HBox row = Controls.row(new Label(log.family().label() + " could be"));
        for (Curve curve : log.possible()) {
            Button button = Controls.button(curve.toString(), () -> map(log.family(), curve));
            button.setId("map-" + log.family().key() + "-" + row.getChildren().size());
            button.setTooltip(Controls.tooltip((curve.description() + "\nMedian "
                            + Statistics.text(Statistics.typical(curve.values(), 50), 4) + ". Click to use it.")
                    .strip()));
            row.getChildren().add(button);
        }
        return row;
    }

    private void map(Family family, Curve curve) {
        boolean isAlways = remember.isSelected();
        workbench.edit(
                "Choose the curve for " + family.label(),
                all -> all.withCurves(all.curves().withMapping(family, curve.name())),
                () -> {
                    if (isAlways) {
                        MappingDialog.remember(workbench, curve.name(), family);
                    }
                });
    }

    private Node fill(BasicLog log, BasicLog.GapFiller filler) {
        String own = log.found().orElseThrow().source().name();
        Button button = Controls.button(
                "Fill its gaps from " + filler.curve().name(),
                () -> workbench.edit(
                        "Fill the gaps of " + own,
                        all -> all.withCurves(all.curves()
                                .withMapping(
                                        log.family(),
                                        log.filled(all.curves().mapping().getOrDefault(log.family(), own))))));
        button.setId("fill-" + log.family().key());
        Label text = new Label(own + " covers " + percent(log.coverage()) + " of the well, and "
                + filler.curve().name() + " another " + percent(filler.gain()) + ".");
        text.setMnemonicParsing(false);
        return Controls.row(text, button);
    }
}
