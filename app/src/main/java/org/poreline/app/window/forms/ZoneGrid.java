package org.poreline.app.window.forms;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Clipboards;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Finder;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.AllParameters;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.SaturationModels;

/** The well and its zones against parameters, to see and edit them all at once. */
public final class ZoneGrid implements View.Panel {
    public static final String TITLE = "Zone parameters";
    /** The key of the table's property that holds what was typed to start editing a cell. */
    static final String FIRST_LETTERS = "poreline.firstLetters";

    private static final String USUAL = "Usual, and all that are set";
    private static final String SET = "Only those that are set";
    private static final List<String> FIRST = Stream.of(
                    SaturationParameters.WATER,
                    SaturationModels.MODEL,
                    SaturationParameters.TORTUOSITY,
                    SaturationParameters.CEMENTATION,
                    SaturationParameters.SATURATION_EXPONENT)
            .map(Parameter::key)
            .toList();
    private static final double WIDEST_ZONE = 180;
    private static final double LETTER = 7.4;

    private final Workbench workbench;
    private final TableView<Optional<String>> table = new TableView<>();
    private final ObjectProperty<Result> result = new SimpleObjectProperty<>();
    private final FrozenColumn zoneNames = new FrozenColumn(table);
    private final ComboBox<String> group;
    private final Label problem = Controls.paragraph("");
    private final VBox node;
    // Columns stay once they are shown, so that one does not vanish when its last setting is removed.
    private final Set<Parameter> parameters = new LinkedHashSet<>();

    private ZoneGrid(Workbench workbench) {
        this.workbench = workbench;
        group = Controls.choice(
                Stream.concat(
                                Stream.of(USUAL, SET),
                                Engine.methods().stream()
                                        .filter(method -> !method.parameters().isEmpty())
                                        .map(MethodInfo::title))
                        .toList(),
                title -> title);
        group.setId("grid-group");
        group.setPrefWidth(196);
        group.valueProperty().addListener((property, old, chosen) -> {
            parameters.clear();
            table.getColumns().remove(1, table.getColumns().size());
            listColumns();
        });
        table.setId("zone-grid");
        table.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "zone-grid");
        table.setEditable(true);
        table.setMinHeight(80);
        table.setPrefHeight(120);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.getColumns().add(zoneColumn());
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        table.setOnKeyTyped(this::startTyping);
        problem.setId("grid-problem");
        problem.getStyleClass().add("problem");
        Controls.show(problem, false);
        Button add = Controls.iconButton(
                Feather.PLUS,
                "Add a column for any parameter",
                () -> Finder.popUp(
                        group,
                        "",
                        AllParameters.stream().toList(),
                        parameter -> parameter.key() + "   " + parameter.label(),
                        this::addAndShow));
        Button paste = Controls.button("Paste", this::paste);
        paste.setTooltip(
                Controls.tooltip(
                        "Paste cells from a spreadsheet (Ctrl+V). With the names of zones and parameters as headings, they may be in any order."));
        Button copy = Controls.button("Copy all", () -> copy(table.getItems(), List.copyOf(parameters), true));
        node = Controls.column(
                Controls.flow(Controls.row(group, add, copy, paste), legend()), problem, Controls.growing(table));
        node.getStylesheets()
                .add(Objects.requireNonNull(ZoneGrid.class.getResource("zone-grid.css"))
                        .toExternalForm());
    }

    public static View view(Workbench workbench) {
        return new View(TITLE, () -> new ZoneGrid(workbench));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        List<Optional<String>> zones = Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        scope.result().interpretation().zones().stream().map(zone -> Optional.of(zone.name())))
                .toList();
        result.set(scope.result());
        if (!zones.equals(table.getItems())) {
            table.getItems().setAll(zones);
            int letters = zones.stream()
                    .mapToInt(zone -> zone.orElse(GridEntries.WHOLE_WELL).length())
                    .max()
                    .orElseThrow();
            table.getColumns().get(0).setPrefWidth(Math.min(WIDEST_ZONE, 18 + LETTER * letters));
        }
        listColumns();
    }

    private void listColumns() {
        Interpretation all = result.get().interpretation();
        String chosen = group.getValue();
        if (chosen.equals(USUAL)) {
            FIRST.stream().map(Engine::parameter).forEach(this::addColumn);
        }
        if (chosen.equals(USUAL) || chosen.equals(SET)) {
            AllParameters.stream()
                    .filter(parameter -> all.settings().get(parameter.key()).isPresent()
                            || all.zones().stream()
                                    .anyMatch(zone -> zone.overrides()
                                            .get(parameter.key())
                                            .isPresent()))
                    .forEach(this::addColumn);
        }
        Engine.methods()
                .forEach(method -> method.parameters().stream()
                        .filter(parameter ->
                                method.title().equals(chosen) || (chosen.equals(USUAL) && parameter.isUsual()))
                        .forEach(this::addColumn));
    }

    private void addColumn(Parameter parameter) {
        if (!parameters.add(parameter)) {
            return;
        }
        TableColumn<Optional<String>, ShownSetting> column = new TableColumn<>();
        Label heading = new Label(parameter.key() + (parameter.unit().isEmpty() ? "" : "\n" + parameter.unit()));
        heading.setMnemonicParsing(false);
        heading.setTooltip(Controls.tooltip(parameter.label() + ". " + parameter.help()
                + (parameter.range().isEmpty() ? "" : " Allowed: " + parameter.range() + ".")));
        column.setGraphic(heading);
        int letters = Stream.concat(
                        Stream.of(parameter.key(), parameter.unit().isEmpty() ? "1.234" : "0.012345"),
                        parameter.choices().stream())
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        column.setPrefWidth(
                24 + LETTER * Math.min(letters, Math.max(12, parameter.key().length())));
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> result.map(
                now -> ShownSetting.of(workbench.session().project().field(), now, row.getValue(), parameter)));
        column.setCellFactory(ignored ->
                new GridCell(parameter, (zone, text) -> enter(List.of(new GridEntries.Place(zone, parameter)), text)));
        table.getColumns().add(column);
    }

    private void addAndShow(Parameter parameter) {
        addColumn(parameter);
        table.requestFocus();
        moveTo(table, 0, 1 + List.copyOf(parameters).indexOf(parameter));
    }

    private TableColumn<Optional<String>, String> zoneColumn() {
        TableColumn<Optional<String>, String> column = new TableColumn<>(GridEntries.CORNER);

        column.setEditable(false);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(
                row -> new SimpleObjectProperty<>(row.getValue().orElse(GridEntries.WHOLE_WELL)));
        column.setCellFactory(ignored -> {
            TableCell<Optional<String>, String> cell = new TableCell<>();
            cell.textProperty().bind(cell.itemProperty());
            zoneNames.hold(cell);
            return cell;
        });
        return column;
    }

    private static Node legend() {
        HBox legend = Controls.row();
        legend.getStyleClass().add("zone-grid");
        Map.of(
                        ShownSetting.Source.OWN, "set",
                        ShownSetting.Source.INHERITED, "from the well",
                        ShownSetting.Source.CALIBRATED, "from the pick",
                        ShownSetting.Source.ASSUMED, "assumed",
                        ShownSetting.Source.DEFAULT, "default")
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> {
                    Label label = new Label(entry.getValue());
                    label.setPadding(new Insets(1, 4, 1, 4));
                    GridCell.style(label, entry.getKey());
                    legend.getChildren().add(label);
                });
        return legend;
    }

    /** Selects the nearest cell of a parameter, and brings it into view beside the zones' names. */
    static void moveTo(TableView<Optional<String>> table, int row, int column) {
        int keptRow = Math.max(0, Math.min(row, table.getItems().size() - 1));
        int kept = Math.max(1, Math.min(column, table.getColumns().size() - 1));
        table.getSelectionModel().clearAndSelect(keptRow, table.getColumns().get(kept));
        FrozenColumn.reveal(table, kept);
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(keptRow);
        }
    }

    // From the top left, row by row.
    private List<GridEntries.Place> selected() {
        List<Parameter> columns = List.copyOf(parameters);
        return table.getItems().stream()
                .flatMap(zone -> IntStream.range(0, columns.size())
                        .filter(c -> table.getSelectionModel()
                                .isSelected(
                                        table.getItems().indexOf(zone),
                                        table.getColumns().get(c + 1)))
                        .mapToObj(c -> new GridEntries.Place(zone, columns.get(c))))
                .toList();
    }

    private void key(KeyEvent event) {
        if (event.getTarget() instanceof TextField) {
            return;
        }
        TablePosition<?, ?> focus = table.getFocusModel().getFocusedCell();
        boolean isPlain = !event.isShortcutDown() && !event.isShiftDown() && !event.isAltDown();
        if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
            paste();
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            List<GridEntries.Place> places = selected();
            copy(
                    places.stream().map(GridEntries.Place::zone).distinct().toList(),
                    places.stream().map(GridEntries.Place::parameter).distinct().toList(),
                    false);
        } else if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
            enter(selected(), "");
        } else if (isPlain
                && (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)
                && !parameters.isEmpty()) {
            moveTo(table, focus.getRow(), focus.getColumn() + (event.getCode() == KeyCode.LEFT ? -1 : 1));
        } else {
            return;
        }
        event.consume();
    }

    private void startTyping(KeyEvent event) {
        TablePosition<?, ?> focus = table.getFocusModel().getFocusedCell();
        if (table.getEditingCell() == null
                && focus.getColumn() > 0
                && !event.isShortcutDown()
                && !event.isAltDown()
                && event.getCharacter().matches("[\\p{L}\\p{N}.+-]")) {
            table.getProperties().put(FIRST_LETTERS, event.getCharacter());
            table.edit(focus.getRow(), table.getColumns().get(focus.getColumn()));
        }
    }

    private void copy(List<Optional<String>> zones, List<Parameter> columns, boolean withNames) {
        Stream<List<String>> rows = zones.stream()
                .map(zone -> Stream.concat(
                                Stream.of(zone.orElse(GridEntries.WHOLE_WELL)).filter(name -> withNames),
                                columns.stream()
                                        .map(parameter ->
                                                GridEntries.copied(ShownSetting.of(result.get(), zone, parameter))))
                        .toList());
        List<String> headings = Stream.concat(
                        Stream.of(GridEntries.CORNER), columns.stream().map(Parameter::key))
                .toList();
        Clipboards.copy(withNames ? Stream.concat(Stream.of(headings), rows) : rows);
        workbench.inform("Copied. A value in brackets is not set in its cell, and pasting it back does not set it.");
    }

    private void enter(List<GridEntries.Place> places, String text) {
        GridEntries entries = new GridEntries();
        places.forEach(place -> entries.put(place, text));
        String what = places.size() == 1
                ? places.get(0).parameter().key()
                        + (text.isBlank() ? "" : " to " + text.strip())
                        + places.get(0).zone().map(zone -> " in " + zone).orElse("")
                : places.size() + " cells";
        apply((text.isBlank() ? "Reset " : "Set ") + what, entries, "");
    }

    private void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        GridEntries entries = GridEntries.pasted(text, table.getItems(), List.copyOf(parameters), selected());
        int count = entries.values().size();
        apply("Paste " + count + (count == 1 ? " cell" : " cells"), entries, "Nothing was pasted. ");
    }

    private void apply(String description, GridEntries entries, String beforeRefusal) {
        Consumer<String> answer = refusal -> {
            problem.setText(beforeRefusal + refusal);
            Controls.show(problem, !refusal.isEmpty());
            if (refusal.isEmpty()) {
                entries.values().keySet().forEach(place -> addColumn(place.parameter()));
            }
        };
        if (entries.refusal().isEmpty()) {
            workbench.attempt(description, entries::applyTo, answer);
        } else {
            answer.accept(entries.refusal());
        }
    }
}
