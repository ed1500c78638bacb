package org.poreline.app.window.forms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.controls.Finder;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Parameter;
import org.poreline.method.Setting;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.well.Curve;

/** One parameter in a form: its value in the selected zone or the well, its unit, and where the value comes from. */
final class ParameterRow {
    private static final PseudoClass OWN = PseudoClass.getPseudoClass("own");

    private final Workbench workbench;
    private final Parameter parameter;
    private final Control editor;
    private final Label origin = new Label();
    private final Tooltip tooltip = Controls.tooltip("");
    private final Button reset;
    private final HBox row;
    private Optional<String> zone = Optional.empty();
    private boolean isRefreshing;

    ParameterRow(Workbench workbench, Parameter parameter) {
        this.workbench = workbench;
        this.parameter = parameter;
        editor = parameter.kind() == Parameter.Kind.CHOICE ? choices() : Fields.committing(6, this::set);
        editor.setId("parameter-" + parameter.key().replace('.', '-'));
        editor.setTooltip(tooltip);
        editor.setMaxWidth(Double.MAX_VALUE);
        editor.setMinWidth(0);
        Label label = Controls.paragraph(parameter.label());
        label.setLabelFor(editor);
        label.setTooltip(tooltip);
        label.setMaxWidth(Double.MAX_VALUE);
        label.setPrefWidth(100);
        HBox value = new HBox(2, Controls.growing(editor));
        if (parameter.isNumeric()) {
            boolean isSubsea = List.of(PressureParameters.FREE_WATER, PressureParameters.GAS_OIL)
                    .contains(parameter);
            Label unit = new Label(parameter.unit() + (isSubsea ? " TVDSS" : ""));
            unit.getStyleClass().add("unit");
            Button curves = curveButton();
            curves.setVisible(parameter.kind() == Parameter.Kind.NUMBER_OR_CURVE);
            value.getChildren().addAll(fixed(unit, 50), curves);
        }
        value.getStyleClass().add("parameter-value");
        origin.getStyleClass().add("origin");
        origin.setTooltip(tooltip);
        reset = Controls.iconButton(Feather.X, "Remove this setting", () -> set(""));
        row = new HBox(4, Controls.growing(label), fixed(value, 158), fixed(origin, 50), reset);
        row.getStyleClass().add("parameter");
    }

    private static Region fixed(Region region, double width) {
        region.setMinWidth(width);
        region.setPrefWidth(width);
        region.setMaxWidth(width);
        return region;
    }

    Node node() {
        return row;
    }

    void focus() {
        editor.requestFocus();
    }

    boolean hasFocus() {
        return row.getScene() != null
                && Stream.iterate(row.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(row::equals);
    }

    String help() {
        return tooltip.getText();
    }

    private ComboBox<String> choices() {
        ComboBox<String> box = Controls.choice(parameter.choices(), text -> text);
        box.valueProperty().addListener((property, old, chosen) -> {
            if (!isRefreshing && chosen != null) {
                set(chosen);
            }
        });
        return box;
    }

    private Button curveButton() {
        return Controls.iconButton(
                Feather.ACTIVITY,
                "Use a curve",
                () -> workbench
                        .result()
                        .ifPresent(result -> Finder.popUp(
                                editor,
                                "",
                                result.well().curves(),
                                Curve::toString,
                                curve -> set(Parameter.CURVE_PREFIX + curve.name()))));
    }

    private void set(String value) {
        workbench.set(parameter.key(), value, zone);
    }

    void refresh(Scope scope) {
        zone = scope.zone();
        ShownSetting shown = ShownSetting.of(workbench.session().project().field(), scope.result(), zone, parameter);
        Setting setting = shown.setting();
        boolean isOwn = shown.source() == ShownSetting.Source.OWN;
        boolean varies = setting.varies();
        isRefreshing = true;
        if (editor instanceof TextField field) {
            Fields.show(field, varies ? "" : setting.value());
            field.setPromptText(varies ? Setting.VARIES : "");
        } else if (editor instanceof ComboBox<?> box) {
            box.setPromptText(Setting.VARIES);
            box.getSelectionModel().select(parameter.choices().indexOf(setting.value()));
        }
        isRefreshing = false;
        String overriders = zone.isPresent() ? "" : overriders(scope);
        Optional<SharedValue> shared = shown.shared();
        origin.setText(shared.map(SharedValue::word)
                        .orElse(
                                switch (setting.origin()) {
                                    case ZONE -> "this zone";
                                    case WELL -> zone.isPresent() ? "from well" : "set";
                                    case ASSUMED ->
                                        shown.source() == ShownSetting.Source.CALIBRATED ? "from pick" : "assumed";
                                    case DEFAULT -> "default";
                                    case NONE -> "";
                                })
                + (overriders.isEmpty() ? "" : "*"));
        boolean isFollowing = shared.filter(SharedValue::isFieldsOwn).isPresent();
        row.pseudoClassStateChanged(OWN, isOwn && !isFollowing);
        reset.setVisible(isOwn && !isFollowing);
        tooltip.setText(parameter.key() + ": " + parameter.help()
                + (parameter.isNumeric() ? " Range " + parameter.range() + "." : "")
                + (setting.reason().isEmpty() ? "" : " Now " + setting.reason() + ".")
                + shared.map(value -> " " + value.sentence()).orElse("")
                + (overriders.isEmpty() ? "" : " * Overridden in " + overriders + "."));
    }

    private String overriders(Scope scope) {
        return scope.result().interpretation().zones().stream()
                .filter(other -> other.overrides().get(parameter.key()).isPresent())
                .map(other -> other.name())
                .collect(Collectors.joining(", "));
    }
}
