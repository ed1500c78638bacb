package org.poreline.app.window.files;

import java.util.ArrayList;
import java.util.List;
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
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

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
                        list("Computed", result.curves(), dialog.computed, USUAL::contains),
                        list("Inputs", result.well().curves(), dialog.inputs, name -> false))),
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

    private static VBox list(String title, List<Curve> curves, List<CheckBox> boxes, Predicate<String> isTicked) {
        VBox column = Controls.column();
        for (Curve curve : curves) {
            CheckBox box = new CheckBox(curve.name() + "   " + curve.description());
            box.setMnemonicParsing(false);
            box.setUserData(curve.name());
            box.setSelected(isTicked.test(curve.name()));
            boxes.add(box);
        }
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
