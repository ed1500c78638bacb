package org.poreline.app.window.wells;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.control.ComboBox;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Session;
import org.poreline.app.window.state.Workbench;

/** The left side of the window: which well, its zones and its curves. */
public final class WellsPane extends BorderPane {
    private record Listed(int index, String name) {}

    private final Workbench workbench;
    private final ComboBox<Listed> wells = Controls.choice(List.of(), Listed::name);
    private final ZoneList zones;
    private final CurveList curves;
    private boolean isRefreshing;

    public WellsPane(
            Workbench workbench, Window owner, Runnable open, Runnable importTops, Consumer<CurveRef> addTrack) {
        this.workbench = workbench;
        zones = new ZoneList(workbench, new ZoneDialogs(workbench, owner), importTops);
        curves = new CurveList(workbench, owner, addTrack);
        wells.setId("wells");
        wells.setMaxWidth(Double.MAX_VALUE);
        wells.setMinWidth(0);
        wells.valueProperty().addListener((property, old, well) -> {
            if (!isRefreshing && well != null) {
                workbench.activate(well.index);
            }
        });
        HBox bar = new HBox(
                2, Controls.growing(wells), Controls.iconButton(Feather.FOLDER_PLUS, "Open a well, run or core", open));
        bar.getStyleClass().add("pane-bar");
        SplitPane lists = new SplitPane(zones, curves);
        lists.setOrientation(Orientation.VERTICAL);
        lists.setDividerPositions(0.38);
        zones.setMinHeight(190);
        curves.setMinHeight(0);
        setTop(bar);
        setCenter(lists);
    }

    public void refresh() {
        Session session = workbench.session();
        isRefreshing = true;
        Controls.setItems(
                wells,
                IntStream.range(0, session.project().wells().size())
                        .mapToObj(index -> new Listed(
                                index,
                                session.project().wells().get(index).well().name()))
                        .toList());
        wells.getSelectionModel().select(session.active());
        isRefreshing = false;
        zones.refresh();
        curves.refresh();
    }
}
