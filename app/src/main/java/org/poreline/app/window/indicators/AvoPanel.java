package org.poreline.app.window.indicators;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.indicators.IndicatorPlots;
import org.poreline.app.tables.indicators.IndicatorTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.indicators.Boundary;
import org.poreline.indicators.Reflectivity;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Reflectivity at a boundary: the top of the selected zone or of the selection, or a typed depth. */
final class AvoPanel extends ChoicePanel {
    private static final List<String> FLUIDS =
            Stream.concat(Stream.of("every fluid"), Boundary.fluids().stream()).toList();

    private final TextField depth = new TextField();
    private final TextField length = new TextField("5");
    private final ComboBox<String> fluid = choice("avo-fluid", FLUIDS, name -> name);
    private final ComboBox<Reflectivity> form = choice(
            "avo-form", List.of(Reflectivity.values()).subList(1, Reflectivity.values().length), Reflectivity::label);
    private final ComboBox<Optional<Boundary.Side>> side = choice(
            "avo-side",
            Stream.concat(
                            Stream.of(Optional.<Boundary.Side>empty()),
                            Stream.of(Boundary.Side.values()).map(Optional::of))
                    .toList(),
            chosen -> chosen.map(Boundary.Side::label).orElse("on the more porous side"));
    private final TextTable layers = table("avo-layers", 145);
    private final TextTable values = table("avo-values", 170);
    private final Background background = new Background();
    private final ChartPane chart;
    private Optional<String> followedZone = Optional.empty();

    AvoPanel(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        chart.setMinHeight(260);
        depth.setId("avo-depth");
        depth.setPrefColumnCount(5);
        length.setPrefColumnCount(2);
        for (TextField field : List.of(depth, length)) {
            field.setOnAction(event -> redraw());
            field.focusedProperty().addListener((property, was, isFocused) -> redraw());
        }
        workbench
                .selectionProperty()
                .addListener((property, old, selection) -> workbench
                        .result()
                        .filter(result -> column.getScene() != null)
                        .flatMap(result -> selection.span(result.well().depth()))
                        .ifPresent(span -> {
                            depth.setText(Statistics.text(span.top(), 6));
                            redraw();
                        }));
        column.getChildren()
                .addAll(
                        Controls.flow(
                                Controls.labelled("Depth", depth),
                                Controls.labelled("Metres each side", length),
                                Controls.labelled("Show", fluid),
                                form,
                                Controls.labelled("Replace fluid", side)),
                        chart,
                        layers,
                        values);
    }

    @Override
    public void refresh(Scope scope) {
        Result result = scope.result();
        if (!scope.zone().equals(followedZone)) {
            followedZone = scope.zone();
            followedZone
                    .flatMap(result.interpretation()::zone)
                    .ifPresent(zone ->
                            depth.setText(Statistics.text(zone.interval().top(), 7)));
        }
        String at = depth.getText();
        String metres = length.getText();
        int shown = FLUIDS.indexOf(fluid.getValue()) - 1;
        Reflectivity approximation = form.getValue();
        Optional<Boundary.Side> chosen = side.getValue();
        form.setDisable(shown >= 0);
        String where = result.well().name() + " at " + at + " "
                + result.well().depth().unit().symbol();
        chart.show("avo-" + at, () -> {
            Place place = Place.of(result, at, metres, chosen);
            List<Boundary> cases = place.cases();
            if (shown >= cases.size()) {
                throw new InvalidInputException("Fluid substitution needs a water pick.");
            }
            return shown < 0
                    ? IndicatorPlots.avoByFluid(where, place.replaced(), cases, approximation)
                    : IndicatorPlots.avoByForm(where, place.replaced(), cases.get(shown));
        });
        background.follow(() -> Place.of(result, at, metres, chosen).cases(), this::show, reason -> show(List.of()));
    }

    private record Place(Boundary.Side replaced, List<Boundary> cases) {
        static Place of(Result result, String depth, String metres, Optional<Boundary.Side> chosen) {
            if (depth.isBlank()) {
                throw new InvalidInputException(
                        "Choose a zone for its top, drag down from a boundary with the Select tool, or type a depth.");
            }
            double at = Fields.number("The depth", depth);
            double length = Fields.number("The length", metres);
            Boundary.Side replaced = chosen.orElseGet(() -> Boundary.Side.ofReservoir(result, at, length));
            return new Place(replaced, Boundary.at(result, at, length, replaced));
        }
    }

    private void show(List<Boundary> cases) {
        fill(layers, IndicatorTables.boundaries(cases));
        fill(values, IndicatorTables.reflectivity(cases));
        Controls.show(layers, !cases.isEmpty());
        Controls.show(values, !cases.isEmpty());
    }
}
