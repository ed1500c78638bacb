package org.poreline.app.window.wells;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Zone;
import org.poreline.well.Interval;

/** The whole well and its zones. The one chosen is what parameters and plots are about. */
final class ZoneList extends BorderPane {
    private final Workbench workbench;
    private final ListView<Optional<Zone>> list = new ListView<>();
    private boolean isRefreshing;

    ZoneList(Workbench workbench, ZoneDialogs dialogs, Runnable importTops) {
        this.workbench = workbench;
        list.setId("zones");
        list.getStyleClass().add(Styles.DENSE);
        list.setCellFactory(view -> new ZoneCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, old, chosen) -> {
            if (!isRefreshing && chosen != null) {
                workbench.zoneProperty().set(chosen.map(Zone::name));
                chosen.ifPresent(zone -> workbench.reveal(zone.interval()));
            }
        });
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                zoom();
            }
        });
        HBox ofSelected = new HBox(
                Controls.iconButton(Feather.ZOOM_IN, "Zoom to the zone", this::zoom),
                Controls.iconButton(Feather.EDIT_3, "Rename or move zone", dialogs::edit),
                Controls.iconButton(Feather.SCISSORS, "Split zone", dialogs::split),
                Controls.iconButton(Feather.GIT_MERGE, "Merge with the zone below", dialogs::merge),
                Controls.iconButton(Feather.TRASH_2, "Remove zone", dialogs::remove));
        ofSelected.disableProperty().bind(workbench.zoneProperty().isEqualTo(Optional.empty()));
        Label title = Controls.heading("Zones");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox bar = Controls.row(Controls.growing(title), Controls.button("Import tops…", importTops));
        bar.getStyleClass().add("pane-bar");
        HBox tools = new HBox(Controls.iconButton(Feather.PLUS, "Add zone", dialogs::add), ofSelected);
        tools.getStyleClass().add("list-tools");
        setTop(new VBox(bar, tools));
        setCenter(list);
        setMinHeight(0);
        workbench.zoneProperty().addListener((property, old, zone) -> refresh());
    }

    private void zoom() {
        workbench
                .result()
                .ifPresent(result -> workbench.zoomTo(workbench
                        .zoneProperty()
                        .get()
                        .flatMap(result.interpretation()::zone)
                        .map(Zone::interval)
                        .orElseGet(() -> new Interval(
                                result.well().depth().top(),
                                result.well().depth().base()))));
    }

    void refresh() {
        List<Optional<Zone>> items = new ArrayList<>(List.of(Optional.empty()));
        workbench.well().ifPresent(well -> well.interpretation().zones().forEach(zone -> items.add(Optional.of(zone))));
        isRefreshing = true;
        if (!items.equals(list.getItems())) {
            list.getItems().setAll(items);
        }
        items.stream()
                .filter(item ->
                        item.map(Zone::name).equals(workbench.zoneProperty().get()))
                .findFirst()
                .ifPresent(list.getSelectionModel()::select);
        isRefreshing = false;
    }

    private static final class ZoneCell extends ListCell<Optional<Zone>> {
        ZoneCell() {
            setPrefWidth(0);
        }

        @Override
        @SuppressWarnings("NullableOptional") // JavaFX passes null for the empty cells below the list.
        protected void updateItem(@Nullable Optional<Zone> item, boolean isEmpty) {
            super.updateItem(item, isEmpty);
            Optional<Zone> zone = isEmpty || item == null ? Optional.empty() : item;
            setText(
                    isEmpty
                            ? null
                            : zone.map(found -> found.name()
                                            + (found.overrides().values().isEmpty() ? "" : " *"))
                                    .orElse("Whole well"));
            setTooltip(zone.map(found -> Controls.tooltip(found.name() + ", " + found.interval()
                            + (found.overrides().values().isEmpty()
                                    ? ""
                                    : "\n* Overrides "
                                            + String.join(
                                                    ", ",
                                                    found.overrides().values().keySet()))))
                    .orElse(null));
        }
    }
}
