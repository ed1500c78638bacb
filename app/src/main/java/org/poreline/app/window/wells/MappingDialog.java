package org.poreline.app.window.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.InvalidationListener;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.importing.CurveNames;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Message;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.CurveSetup;
import org.poreline.well.Curve;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Mapped;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Shows which curve serves as each family and in what unit, and lets the user change either. Changes apply at once. */
public final class MappingDialog {
    private final Workbench workbench;
    private final GridPane families = grid("Family", "Curve", "", "Read as", "");
    private final GridPane units = grid("Curve", "Unit", "Median", "Description");
    private final Label problem = Controls.paragraph("");
    private final List<Consumer<Well>> refreshers = new ArrayList<>();
    private boolean isRefreshing;

    private MappingDialog(Workbench workbench, Well well) {
        this.workbench = workbench;
        problem.getStyleClass().add("problem");
        List<Family> order = new ArrayList<>(List.of(Family.values()));
        order.sort((a, b) ->
                Boolean.compare(well.mapping().containsKey(b), well.mapping().containsKey(a)));
        order.forEach(family -> addFamily(family, well));
        addDepth();
        workbench.well().orElseThrow().well().curves().stream().limit(600).forEach(this::addUnit);
    }

    public static void show(Workbench workbench, Window owner) {
        MappingDialog content =
                new MappingDialog(workbench, workbench.result().orElseThrow().well());
        GridPane names = grid();
        Tab own = tab("Your names", names);
        own.setOnSelectionChanged(event -> listNames(names, workbench));
        TabPane tabs = new TabPane(tab("Families", content.families), tab("Units", content.units), own);
        tabs.setPrefSize(720, 440);
        InvalidationListener refresh = property -> content.refresh();
        workbench.sessionProperty().addListener(refresh);
        Runnable stopListening = workbench.onMessage(content::showProblem);
        content.refresh();
        Label help = Controls.note("The methods use the curves under Families. Under Units, correct a wrong label:"
                + " the numbers stay as they are. Changes apply at once and can be undone.");
        help.setPrefWidth(720);
        Dialogs.show(owner, "Curves and units", new VBox(8, help, Controls.growing(tabs), content.problem))
                .setOnHidden(event -> {
                    workbench.sessionProperty().removeListener(refresh);
                    stopListening.run();
                });
    }

    /** Adds to the user's own curve names, which later imports use. */
    static void remember(Workbench workbench, String curve, Family family) {
        try {
            CurveNames.read().with(curve, family).write();
            workbench.inform("From now on, " + curve + " is imported as " + family.label() + ".");
        } catch (InvalidInputException refusal) {
            workbench.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    /** The user's own curve names, each with a button to forget it. */
    private static void listNames(GridPane grid, Workbench workbench) {
        grid.getChildren().clear();
        try {
            Map<String, Family> names = CurveNames.read().families();
            grid.add(
                    Controls.note(
                            names.isEmpty()
                                    ? "You have no names of your own. Add one with the bookmark beside a family's curve."
                                    : "Every later import uses these names. Wells that are already open do not change."),
                    0,
                    0,
                    4,
                    1);
            names.forEach((name, family) -> grid.addRow(
                    grid.getRowCount(),
                    whole(new Label(name)),
                    whole(new Label(family.label())),
                    Controls.button("Forget", () -> {
                        try {
                            CurveNames.read().without(name).write();
                        } catch (InvalidInputException refusal) {
                            workbench.refuse(String.valueOf(refusal.getMessage()));
                        }
                        listNames(grid, workbench);
                    })));
        } catch (InvalidInputException refusal) {
            grid.add(Controls.paragraph(String.valueOf(refusal.getMessage())), 0, 0);
        }
    }

    private static Tab tab(String title, GridPane grid) {
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setFitToWidth(true);
        Tab tab = new Tab(title, scroll);
        tab.setClosable(false);
        return tab;
    }

    private static GridPane grid(String... headings) {
        GridPane grid = new GridPane(12, 4);
        grid.setPadding(new Insets(8));
        for (int column = 0; column < headings.length; column++) {
            grid.add(whole(Controls.heading(headings[column])), column, 0);
        }
        return grid;
    }

    private static <T extends Region> T whole(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    private void addFamily(Family family, Well well) {
        List<String> names = new ArrayList<>(List.of(""));
        well.curves().forEach(curve -> names.add(curve.name()));
        ComboBox<String> choice = Controls.choice(names, name -> name.isEmpty() ? "none" : name);
        choice.setId("family-" + family.key());
        choice.setPrefWidth(150);
        choice.valueProperty()
                .addListener((property, old, name) ->
                        change("Choose the curve for " + family.label(), setup -> setup.withMapping(family, name)));
        Label readAs = whole(new Label());
        Label remark = Controls.paragraph("");
        remark.getStyleClass().add("warning-text");
        Button always = Controls.iconButton(
                Feather.BOOKMARK,
                "Remember this name for later imports",
                () -> remember(workbench, choice.getValue(), family));
        always.setId("always-" + family.key());
        always.visibleProperty().bind(choice.valueProperty().isNotEqualTo(""));
        families.addRow(
                families.getRowCount(), whole(new Label(family.label())), whole(choice), always, readAs, remark);
        refreshers.add(now -> {
            Mapped mapped = now.mapping().get(family);
            choice.setValue(mapped == null ? "" : mapped.source().name());
            readAs.setText(
                    mapped == null
                            ? ""
                            : mapped.readAs() + (mapped.readAs().equals(family.unit()) ? "" : " → " + family.unit()));
            remark.setText(mapped == null ? "" : mapped.remark());
        });
    }

    private void addDepth() {
        ComboBox<DepthUnit> choice = Controls.choice(List.of(DepthUnit.values()), DepthUnit::symbol);
        choice.setId("unit-depth");
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.valueProperty()
                .addListener((property, old, unit) ->
                        change("Correct the depth's unit", setup -> setup.withDepthUnit(unit)));
        units.addRow(
                1,
                new Label("Depth"),
                choice,
                new Label(),
                Controls.note("To see other units, use the tracks' toolbar."));
        refreshers.add(now -> choice.setValue(now.depth().unit()));
    }

    private void addUnit(Curve curve) {
        TextField unit = Fields.committing(
                9, text -> change("Correct the unit of " + curve.name(), setup -> setup.withUnit(curve.name(), text)));
        unit.setId("unit-" + curve.name());
        units.addRow(
                units.getRowCount(),
                whole(new Label(curve.name())),
                whole(unit),
                whole(new Label(Statistics.text(Statistics.typical(curve.values(), 50), 4))),
                Controls.note(curve.description()));
        refreshers.add(now -> now.curve(curve.name()).ifPresent(found -> Fields.show(unit, found.unit())));
    }

    private void change(String description, UnaryOperator<CurveSetup> change) {
        if (!isRefreshing) {
            problem.setText("");
            workbench.edit(description, all -> all.withCurves(change.apply(all.curves())));
        }
    }

    private void showProblem(Message message) {
        if (message.isRefusal()) {
            problem.setText(message.text());
            refresh();
        }
    }

    private void refresh() {
        isRefreshing = true;
        workbench.result().ifPresent(result -> refreshers.forEach(refresher -> refresher.accept(result.well())));
        isRefreshing = false;
    }
}
