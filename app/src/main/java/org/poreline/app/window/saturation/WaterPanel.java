package org.poreline.app.window.saturation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.method.Output;
import org.poreline.path.internal.TemperatureAndPressure;
import org.poreline.saturation.Brine;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** Converts between salinity and Rw at any temperature, and applies either. */
final class WaterPanel implements View.Panel {
    private static final String MEASURED = "Rw, ohm.m";
    private static final Unit CELSIUS = Unit.of("°C");

    private final Workbench workbench;
    private final ComboBox<String> known = Controls.choice(List.of(MEASURED, "Salinity, ppm NaCl"), name -> name);
    private final TextField value = new TextField();
    private final TextField temperature = new TextField("20");
    private final ComboBox<Unit> scale = Controls.choice(List.of(CELSIUS, Unit.of("°F")), Unit::symbol);
    private final Label inUse = Controls.paragraph("");
    private final Label answer = Controls.paragraph("");
    private final Button use = Controls.button("Use this water", () -> {});
    private final ParameterForm form;
    private final Node node;

    WaterPanel(Workbench workbench) {
        this.workbench = workbench;
        value.setId("water-value");
        answer.setId("water-answer");
        value.setPrefColumnCount(6);
        temperature.setPrefColumnCount(3);
        Stream.<Observable>of(
                        known.valueProperty(), value.textProperty(), temperature.textProperty(), scale.valueProperty())
                .forEach(input -> input.addListener(changed -> workbench.scope().ifPresent(this::calculate)));
        form = new ParameterForm(
                workbench,
                SaturationParameters.WATER,
                SaturationParameters.WATER_TEMPERATURE,
                SaturationParameters.SALINITY,
                TemperatureAndPressure.TEMPERATURE,
                TemperatureAndPressure.SURFACE,
                TemperatureAndPressure.GRADIENT);
        node = Controls.column(
                Controls.flow(Controls.row(known, value), Controls.row(Controls.labelled("at", temperature), scale)),
                answer,
                use,
                Controls.heading("In use"),
                inUse,
                form);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        int at = scope.referenceSample();
        double rw = scope.result().series(SaturationParameters.RW).at(at);
        inUse.setText(
                Double.isNaN(rw)
                        ? "There is no Rw yet. It needs a resistivity log, and a water pick or a value."
                        : inFormation(scope, rw));
        form.refresh(scope);
        calculate(scope);
    }

    private void calculate(Scope scope) {
        use.setDisable(true);
        if (value.getText().isBlank()) {
            answer.setText("Type a measured Rw or a salinity.");
            return;
        }
        try {
            boolean isMeasured = known.getValue().equals(MEASURED);
            String given =
                    (isMeasured ? SaturationParameters.WATER : SaturationParameters.SALINITY).check(value.getText());
            double number = Fields.number("The value", given);
            double celsius = scale.getValue().convert(Fields.number("The temperature", temperature.getText()), CELSIUS);
            String measuredAt = SaturationParameters.WATER_TEMPERATURE.check(Statistics.text(celsius, 5));
            double rw = isMeasured ? number : Brine.resistivity(number, celsius);
            answer.setText((isMeasured ? "" : "Rw " + Statistics.text(rw, 3) + " ohm.m at that temperature. ")
                    + inFormation(scope, Brine.atTemperature(rw, celsius, formationTemperature(scope))));
            Map<String, String> values = isMeasured
                    ? Map.of(
                            SaturationParameters.WATER.key(),
                            given,
                            SaturationParameters.WATER_TEMPERATURE.key(),
                            measuredAt)
                    : Map.of(SaturationParameters.SALINITY.key(), given, SaturationParameters.WATER.key(), "");
            use.setOnAction(
                    event -> workbench.edit("Set the formation water", ParameterEdits.setting(values, scope.zone())));
            use.setDisable(false);
        } catch (InvalidInputException refusal) {
            answer.setText(refusal.getMessage());
        }
    }

    private static double formationTemperature(Scope scope) {
        return scope.result().series(Output.FTEMP).at(scope.referenceSample());
    }

    private static String inFormation(Scope scope, double rw) {
        DepthAxis depth = scope.result().well().depth();
        double celsius = formationTemperature(scope);
        double salinity = Brine.salinity(rw, celsius);
        return "Rw " + Statistics.text(rw, 3) + " ohm.m at " + Math.round(depth.at(scope.referenceSample()))
                + " "
                + depth.unit().symbol() + " (" + Math.round(celsius) + " °C), "
                + (Double.isNaN(salinity)
                        ? "which is lower than any brine's."
                        : "as " + Statistics.text(salinity, 3) + " ppm NaCl.");
    }
}
