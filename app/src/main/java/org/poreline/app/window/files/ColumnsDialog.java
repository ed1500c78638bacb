package org.poreline.app.window.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.importing.TableKind;
import org.poreline.app.importing.TableKind.Heading;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.logs.Column;
import org.poreline.logs.Table;
import org.poreline.well.InvalidInputException;

/** Shows the first rows of a table, and lets the user say what the table holds and what each column is. */
final class ColumnsDialog {
    private static final int SHOWN_ROWS = 8;
    private static final int MOST_COLUMNS = 200;
    private static final double COLUMN_WIDTH = 170;
    private static final Heading AS_IT_IS = new Heading("As the file has it", "", List.of());
    private static final Heading LEFT_OUT = new Heading("Leave out", "-", List.of());

    private final ComboBox<TableKind> kind;
    private final List<ComboBox<Heading>> meanings = new ArrayList<>();
    private final List<ComboBox<String>> units = new ArrayList<>();
    private final GridPane grid = new GridPane(8, 3);

    /** Takes the user's answer, and replies with a refusal, or with a blank once the table is imported. */
    interface Answer {
        void accept(TableKind kind, Map<String, String> columnNames, Consumer<String> reply);
    }

    private ColumnsDialog(Table preview, List<TableKind> kinds, TableKind first) {
        kind = Controls.choice(kinds, TableKind::label);
        kind.setId("table-kind");
        kind.setValue(first);
        grid.setPadding(new Insets(8));
        preview.columns().stream().limit(MOST_COLUMNS).forEach(this::addColumn);
        kind.valueProperty().addListener((property, old, now) -> offerMeanings());
        offerMeanings();
    }

    /** @param why the table could not be imported as it is; blank if the user asked */
    static void ask(
            Window owner, Path path, Table preview, List<TableKind> kinds, TableKind kind, String why, Answer answer) {
        ColumnsDialog content = new ColumnsDialog(preview, kinds, kind);
        double width = Math.max(560, Math.min(940, preview.columns().size() * (COLUMN_WIDTH + 8) + 30));
        ScrollPane scroll = new ScrollPane(content.grid);
        scroll.getStyleClass().add("table-preview");
        scroll.setPrefSize(width, 112 + 19 * Math.min(SHOWN_ROWS, preview.rowCount()));
        Label question =
                Controls.paragraph(why.isEmpty() ? "These are the first rows of " + path.getFileName() + "." : why);
        Label help = Controls.note("Name the columns that Poreline does not know. The others can stay as they are.");
        question.setPrefWidth(width);
        help.setPrefWidth(width);
        Dialogs.askLater(
                owner,
                "Name the columns",
                new VBox(
                        8,
                        question,
                        Controls.labelled("The table holds", content.kind),
                        Controls.growing(scroll),
                        help),
                "Import",
                reply -> answer.accept(content.kind.getValue(), content.names(), reply));
    }

    private void addColumn(Column column) {
        int index = meanings.size();
        ComboBox<Heading> meaning = Controls.choice(List.of(AS_IT_IS), Heading::label);
        ComboBox<String> unit =
                Controls.choice(List.of(""), symbol -> symbol.isEmpty() ? "Unit as in the file" : symbol);
        meaning.setId("column-" + (index + 1));
        unit.setId("column-unit-" + (index + 1));
        meaning.valueProperty().addListener((property, old, now) -> {
            List<String> symbols = now == null ? List.of() : now.units();
            Controls.setItems(
                    unit, Stream.concat(Stream.of(""), symbols.stream()).toList());
            unit.setDisable(symbols.isEmpty());
        });
        unit.setDisable(true);
        meanings.add(meaning);
        units.add(unit);
        String heading = column.name() + (column.unit().isEmpty() ? "" : " [" + column.unit() + "]");
        List<Control> cells = new ArrayList<>(List.of(meaning, unit, Controls.heading((index + 1) + ". " + heading)));
        column.texts().stream().limit(SHOWN_ROWS).forEach(text -> cells.add(new Label(Objects.toString(text, ""))));
        for (int row = 0; row < cells.size(); row++) {
            Control cell = cells.get(row);
            cell.setMinWidth(COLUMN_WIDTH);
            cell.setMaxWidth(COLUMN_WIDTH);
            if (cell instanceof Label label) {
                label.setMnemonicParsing(false);
                label.setPadding(new Insets(0, 0, 0, 8));
            }
            grid.add(cell, index, row);
        }
    }

    private void offerMeanings() {
        List<Heading> all = Stream.of(List.of(AS_IT_IS), kind.getValue().headings(), List.of(LEFT_OUT))
                .flatMap(List::stream)
                .toList();
        meanings.forEach(meaning -> Controls.setItems(meaning, all));
    }

    private Map<String, String> names() {
        Map<String, String> names = new HashMap<>();
        Set<Heading> used = new HashSet<>();
        for (int k = 0; k < meanings.size(); k++) {
            Heading meaning = meanings.get(k).getValue();
            String unit = Objects.toString(units.get(k).getValue(), "");
            if (!meaning.equals(AS_IT_IS)) {
                if (!used.add(meaning) && !meaning.equals(LEFT_OUT)) {
                    throw new InvalidInputException("Only one column can be \"" + meaning.label() + "\".");
                }
                names.put(String.valueOf(k + 1), meaning.name() + (unit.isEmpty() ? "" : " [" + unit + "]"));
            }
        }
        return names;
    }
}
