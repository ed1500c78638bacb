package org.poreline.app.window.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.export.ExportOptions;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.method.Result;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Asks which curves and depths to export, and in which depth unit. */
final class ExportLogsDialog {
    private static final List<String> USUAL = List.of(
            "VSH", "PHIT", "PHIE", "SWT", "SWE", "BVW", "VPVS", "PR", "YME", "KSAT", "GMOD", "KDRY", "KF", "SWA",
            "SWA_P10", "SWA_P50", "SWA_P90", "PHC", "FLUID", "NET", "PAY");

    private final List<CheckBox> computed = new ArrayList<>();
    private final List<CheckBox> inputs = new ArrayList<>();

    private ExportLogsDialog() {}

    static void show(Result result, Window owner, Consumer<ExportOptions> export) {
        ExportLogsDialog dialog = new ExportLogsDialog();
        DepthAxis depth = result.well().depth();
        TextField top = depthField("top", depth.top());
        TextField base = depthField("base", depth.base());
        ComboBox<DepthUnit> unit = Controls.choice(List.of(DepthUnit.values()), DepthUnit::symbol);
        unit.setId("export-unit");
        unit.setValue(depth.unit());
        VBox content = new VBox(
                10,
                Controls.growing(new HBox(
                        12,
                        list("Computed", described(result.curves()), dialog.computed, USUAL::contains),
                        list("Inputs", inputs(result.well()), dialog.inputs, name -> false))),
                Controls.row(
                        Controls.labelled("From", top),
                        Controls.labelled("to", base),
                        Controls.labelled(depth.unit().symbol() + " MD, written in", unit)),
                Controls.note("The file records the picks and parameters. Choose LAS, CSV or XLSX next."));
        Dialogs.ask(owner, "Export logs", content, "Export…", () -> {
            double from = Fields.number("The top", top.getText());
            double to = Fields.number("The base", base.getText());
            boolean isAll = from <= depth.top() && to >= depth.base();
            export.accept(new ExportOptions(
                    ticked(dialog.computed),
                    ticked(dialog.inputs),
                    isAll ? Optional.empty() : Optional.of(new Interval(from, to)),
                    Optional.of(unit.getValue())));
        });
    }

    private static TextField depthField(String id, double depth) {
        TextField field = new TextField(Statistics.text(depth, 17));
        field.setId(id);
        field.setPrefColumnCount(7);
        return field;
    }

    private static Map<String, String> described(List<Curve> curves) {
        Map<String, String> descriptions = new LinkedHashMap<>();
        curves.forEach(curve -> descriptions.put(curve.name(), curve.description()));
        return descriptions;
    }

    // An array log is one choice, unless a curve has its name.
    private static Map<String, String> inputs(Well well) {
        Map<String, String> descriptions = described(well.singleCurves());
        for (ArrayLog array : well.arrays()) {
            if (well.curve(array.name()).isEmpty()) {
                descriptions.put(array.name(), "Array log of " + array.extent());
            } else {
                descriptions.putAll(described(array.elements()));
            }
        }
        return descriptions;
    }

    private static VBox list(
            String title, Map<String, String> descriptions, List<CheckBox> boxes, Predicate<String> isTicked) {
        VBox column = Controls.column();
        descriptions.forEach((name, description) -> {
            CheckBox box = new CheckBox(name + "   " + description);
            box.setMnemonicParsing(false);
            box.setUserData(name);
            box.setSelected(isTicked.test(name));
            boxes.add(box);
        });
        column.getChildren().addAll(boxes);
        ScrollPane scroll = new ScrollPane(column);
        scroll.setFitToWidth(true);
        scroll.setPrefSize(330, 320);
        return Controls.growing(new VBox(
                4,
                Controls.row(
                        Controls.heading(title),
                        Controls.button("All", () -> boxes.forEach(box -> box.setSelected(true))),
                        Controls.button("None", () -> boxes.forEach(box -> box.setSelected(false)))),
                Controls.growing(scroll)));
    }

    private static List<String> ticked(List<CheckBox> boxes) {
        return boxes.stream()
                .filter(CheckBox::isSelected)
                .map(box -> (String) box.getUserData())
                .toList();
    }
}
