package org.poreline.app.window.minerals;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.minerals.internal.Mineral;
import org.poreline.minerals.internal.Mineral.Property;
import org.poreline.minerals.internal.MineralParameters;
import org.poreline.minerals.internal.MineralSolver;
import org.poreline.minerals.internal.MineralTable;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Edits the mineral table, adds minerals to it, and chooses those to solve for. */
final class MineralTableDialog {
    private record Row(CheckBox isSolved, TextField name, Map<Property, TextField> fields) {}

    private final Map<String, Mineral> usual;
    private final List<String> listed;
    private final GridPane grid = new GridPane();
    private final List<Row> rows = new ArrayList<>();

    private MineralTableDialog(Scope scope) {
        usual = MineralTable.usualRows(scope.result(), scope.segment());
        listed = MineralSolver.listed(scope.result(), scope.segment());
        grid.setHgap(8);
        grid.setVgap(3);
        grid.addRow(0, new Label("Solve"), new Label("Mineral"));
        for (Property property : Property.values()) {
            grid.addRow(0, new Label(property.label() + "\n" + property.unit()));
        }
        MineralTable.rows(scope.result(), scope.segment()).values().forEach(this::addRow);
    }

    static void show(Workbench workbench, Window owner, Scope scope) {
        MineralTableDialog dialog = new MineralTableDialog(scope);
        ScrollPane scroll = Controls.scrolling(dialog.grid);
        scroll.setPrefViewportHeight(430);
        scroll.setPrefViewportWidth(910);
        Button add = Controls.button("Add a mineral", () -> {
            dialog.addRow(new Mineral("", Map.of())).requestFocus();
            scroll.layout();
            scroll.setVvalue(1);
        });
        Label help = Controls.note(
                "Clear a value to restore the usual one, or a name to remove a mineral that you added. The"
                        + " neutron is on the limestone scale. Clay is the well's shale. If no mineral is ticked, the"
                        + " minerals are chosen from the lithology. Blank moduli are those of the parameters, such as"
                        + " mineral.calcite.k.");
        help.setPrefWidth(860);
        Dialogs.askLater(
                owner,
                "Mineral table" + scope.zone().map(zone -> " of " + zone).orElse(""),
                new VBox(8, Controls.growing(scroll), add, help),
                "Apply",
                answer -> workbench.attempt(
                        "Edit the mineral table",
                        ParameterEdits.setting(dialog.settings(), MineralDrag.owner(scope, MineralTable.PARAMETER)),
                        answer));
    }

    private TextField addRow(Mineral mineral) {
        Row row = new Row(new CheckBox(), new TextField(mineral.name()), new EnumMap<>(Property.class));
        row.isSolved.setSelected(listed.contains(mineral.name()));
        row.isSolved.setVisible(!MineralTable.isFluid(mineral.name()));
        row.isSolved.setId("solve-" + mineral.name());
        row.name.setEditable(!usual.containsKey(mineral.name()));
        row.name.setPrefWidth(110);
        row.name.setId("mineral-" + mineral.name());
        rows.add(row);
        grid.addRow(rows.size(), row.isSolved, row.name);
        for (Property property : Property.values()) {
            TextField field = new TextField(text(mineral.get(property)));
            field.setPrefWidth(82);
            field.setId("mineral-" + mineral.name() + "-" + property.key());
            row.fields.put(property, field);
            grid.addRow(rows.size(), field);
        }
        return row.name;
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "" : Statistics.text(value, 5);
    }

    private Map<String, String> settings() {
        MineralTable table = MineralTable.parse("");
        List<String> solved = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Row row : rows) {
            if (row.name.getText().isBlank()) {
                continue;
            }
            String name = MineralTable.checkedName(row.name.getText());
            if (!names.add(name)) {
                throw new InvalidInputException("The table has " + name + " twice.");
            }
            Mineral before = usual.getOrDefault(name, new Mineral(name, Map.of()));
            for (Map.Entry<Property, TextField> field : row.fields.entrySet()) {
                String typed = field.getValue().getText().strip();
                if (!typed.isEmpty() && !typed.equals(text(before.get(field.getKey())))) {
                    table = table.with(name, field.getKey(), field.getKey().parse(name, typed));
                }
            }
            if (row.isSolved.isSelected()) {
                solved.add(name);
            }
        }
        return Map.of(
                MineralTable.PARAMETER.key(), table.text(), MineralParameters.MINERALS.key(), String.join(",", solved));
    }
}
