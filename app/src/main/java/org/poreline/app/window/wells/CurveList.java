package org.poreline.app.window.wells;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.CurveChanges;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.method.Result;
import org.poreline.nmr.internal.T2Distribution;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.Mapped;
import org.poreline.well.Well;

/** The well's curves, with the family of each one that is in use, to drag onto the tracks. */
final class CurveList extends BorderPane {
    /** A curve, or with no reference a heading. */
    private record Entry(String name, String meaning, String details, Optional<CurveRef> reference) {}

    private final Workbench workbench;
    private final ListView<Entry> list = new ListView<>();
    private final TextField filter = new TextField();

    CurveList(Workbench workbench, Window owner, Consumer<CurveRef> addTrack) {
        this.workbench = workbench;
        list.setId("curves");
        list.getStyleClass().add(Styles.DENSE);
        list.setCellFactory(view -> new CurveCell());
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                selected().flatMap(Entry::reference).ifPresent(addTrack);
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.F2
                    && selected().flatMap(Entry::reference).isPresent()) {
                event.consume();
                new RenameDialogs(workbench, owner).curve(selectedName());
            }
        });
        filter.setPromptText("Find");
        filter.setPrefColumnCount(4);
        filter.textProperty().addListener((property, old, text) -> refresh());
        Label title = Controls.heading("Curves");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox bar = Controls.row(
                Controls.growing(title), Controls.button("Mapping…", () -> MappingDialog.show(workbench, owner)));
        bar.getStyleClass().add("pane-bar");
        HBox tools = new HBox(
                Controls.growing(filter),
                Controls.iconButton(
                        Feather.SLIDERS,
                        "Shift, despike, smooth or formula",
                        () -> DeriveDialog.show(workbench, owner, selectedName())),
                Controls.iconButton(Feather.TRASH_2, "Remove derived curve", this::removeDerived));
        tools.getStyleClass().add("list-tools");
        setTop(new VBox(bar, tools));
        setCenter(list);
        setMinHeight(0);
    }

    private Optional<Entry> selected() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private String selectedName() {
        return selected().map(Entry::name).orElse("");
    }

    private void removeDerived() {
        String name = selectedName();
        Optional<DerivedCurve> recipe = DeriveDialog.recipe(workbench, name);
        if (recipe.isEmpty()) {
            workbench.refuse("Select a derived curve to remove. Imported curves always stay.");
            return;
        }
        Well imported = workbench.well().orElseThrow().well();
        workbench.edit(
                "Remove curve " + name,
                all -> CurveChanges.remove(all, imported, recipe.get().name()));
    }

    void refresh() {
        List<Entry> entries = workbench.result().map(this::entries).orElse(List.of());
        if (!entries.equals(list.getItems())) {
            list.getItems().setAll(entries);
        }
    }

    private List<Entry> entries(Result result) {
        List<Entry> used = new ArrayList<>();
        // The elements of an array log are listed only to someone who looks for them.
        List<Curve> others = new ArrayList<>(
                filter.getText().isBlank()
                        ? result.well().singleCurves()
                        : result.well().curves());
        for (Mapped mapped : result.well().mapping().values()) {
            others.remove(mapped.source());
            used.add(entry(mapped.source(), mapped.family().label(), CurveRef.family(mapped.family())));
        }
        List<Entry> entries = new ArrayList<>();
        addGroup(entries, "Recognised", used);
        addGroup(
                entries,
                "Array logs",
                result.well().arrays().stream()
                        .map(array -> entry(array, result))
                        .toList());
        addGroup(
                entries,
                "Other logs",
                others.stream()
                        .map(curve -> entry(curve, curve.unit(), CurveRef.input(curve.name())))
                        .toList());
        addGroup(
                entries,
                "Computed",
                result.curves().stream()
                        .map(curve -> entry(curve, curve.description(), CurveRef.computed(curve.name())))
                        .toList());
        return entries;
    }

    private static Entry entry(Curve curve, String meaning, CurveRef reference) {
        return new Entry(curve.name(), meaning, (curve + "\n" + curve.description()).strip(), Optional.of(reference));
    }

    private static Entry entry(ArrayLog array, Result result) {
        boolean isT2 = result.detail(T2Distribution.class)
                .filter(t2 -> t2.name().equals(array.name()))
                .isPresent();
        List<Curve> elements = array.elements();
        return new Entry(
                array.name(),
                isT2 ? "T2 distribution, " + array.size() + " bins" : array.extent(),
                (elements.get(0).name() + " to " + elements.get(array.size() - 1) + ": " + array.extent() + "\n"
                                + array.description())
                        .strip(),
                Optional.of(CurveRef.array(array.name())));
    }

    private void addGroup(List<Entry> entries, String heading, List<Entry> group) {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<Entry> shown = group.stream()
                .filter(entry -> (entry.name + " " + entry.meaning)
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .toList();
        if (!shown.isEmpty()) {
            entries.add(new Entry(heading, "", "", Optional.empty()));
            entries.addAll(shown);
        }
    }

    private static final class CurveCell extends ListCell<Entry> {
        private final Label name = new Label();
        private final Label meaning = new Label();
        private final HBox row = Controls.row(name, meaning);

        CurveCell() {
            setPrefWidth(0);
            name.setMinWidth(USE_PREF_SIZE);
            meaning.getStyleClass().add("meaning");
            setOnDragDetected(event -> Optional.ofNullable(getItem())
                    .flatMap(Entry::reference)
                    .ifPresent(reference -> startDragAndDrop(TransferMode.COPY)
                            .setContent(Map.of(DataFormat.PLAIN_TEXT, reference.toString()))));
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean isEmpty) {
            super.updateItem(entry, isEmpty);
            setGraphic(isEmpty ? null : row);
            setTooltip(null);
            if (entry != null) {
                name.setText(entry.name);
                name.getStyleClass().setAll("label", entry.reference.isEmpty() ? "group" : "mnemonic");
                meaning.setText(entry.meaning);
                if (entry.reference.isPresent()) {
                    setTooltip(
                            Controls.tooltip(entry.details + "\nDrag it onto a track, or double-click for a new one."));
                }
            }
        }
    }
}
