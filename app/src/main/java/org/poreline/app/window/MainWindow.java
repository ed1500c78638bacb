package org.poreline.app.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.poreline.app.AppHome;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.crossplots.CrossplotViews;
import org.poreline.app.window.files.Opening;
import org.poreline.app.window.files.Saving;
import org.poreline.app.window.fluids.FluidsViews;
import org.poreline.app.window.forms.ParametersPane;
import org.poreline.app.window.petro.PetroViews;
import org.poreline.app.window.rock.RockViews;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.tracks.TrackPane;
import org.poreline.app.window.views.NotesPanel;
import org.poreline.app.window.views.ValuesPanel;
import org.poreline.app.window.views.View;
import org.poreline.app.window.views.ViewTabs;
import org.poreline.app.window.wells.SelectionActions;
import org.poreline.app.window.wells.WellsPane;

/** Puts the window together, and keeps its parts in step with the workbench. */
public final class MainWindow {
    private static final double TITLE_BAR_HEIGHT = 32;
    private static final double SIDE_REFRESH_MILLIS = 200;

    static {
        SizeGuard.install();
    }

    private final Stage stage;
    private final Workbench workbench;
    private final Preferences preferences = new Preferences(AppHome.folder());
    private final BorderPane root = new BorderPane();
    private final PauseTransition sideRefresh = new PauseTransition(Duration.millis(SIDE_REFRESH_MILLIS));
    private final WellsPane wells;
    private final ParametersPane parameters;
    private final ViewTabs views;
    private final Panes panes;
    private final Saving saving;
    private final Opening opening;
    private final StackPane centre = new StackPane();

    public MainWindow(Stage stage, Workbench workbench) {
        this.stage = stage;
        this.workbench = workbench;
        workbench.darkProperty().set(preferences.flag("dark", false));
        Theme.use(workbench.darkProperty().get());
        workbench.darkProperty().addListener((property, was, isDark) -> Theme.use(isDark));
        saving = new Saving(workbench, stage);
        opening = new Opening(workbench, stage, saving);
        stage.titleProperty().bind(saving.titleProperty());
        TrackPane tracks = new TrackPane(workbench, stage);
        wells = new WellsPane(workbench, stage, opening::chooseAndOpen, opening::chooseTops, tracks::addTrack);
        parameters = new ParametersPane(workbench);
        views = views(workbench);
        ExplanationPopup explanation = new ExplanationPopup(workbench);
        StackPane.setAlignment(explanation, Pos.BOTTOM_LEFT);
        StackPane.setMargin(explanation, new Insets(12));
        panes = new Panes(preferences, wells, new StackPane(tracks, explanation), parameters, views);
        HBox top = Controls.row(
                new Menus(workbench, stage, panes, opening, saving, tracks::print),
                new NextStep(workbench, () -> showView("Water picks")));
        top.getStyleClass().add("top-bar");
        root.setTop(top);
        root.setCenter(new StackPane(centre, new Banners(workbench)));
        root.setBottom(
                new StatusBar(workbench, new SelectionActions(workbench, stage), () -> showView(NotesPanel.TITLE)));
        Scene scene = sizedScene();
        Theme.style(scene);
        acceptDroppedFiles(scene);
        stage.setScene(scene);
        stage.getIcons()
                .add(new Image(Objects.requireNonNull(MainWindow.class.getResource("/org/poreline/assets/poreline.png"))
                        .toExternalForm()));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> remember());
        sideRefresh.setOnFinished(event -> refreshSides());
        workbench.sessionProperty().addListener((property, old, session) -> refresh());
        workbench.zoneProperty().addListener((property, old, zone) -> sideRefresh.playFrom(sideRefresh.getDuration()));
        views.sceneProperty().addListener((property, old, shownIn) -> Platform.runLater(views::refresh));
        refresh();
    }

    private static ViewTabs views(Workbench workbench) {
        ViewTabs tabs = new ViewTabs(workbench);
        tabs.add("Plots", CrossplotViews.all(workbench));
        tabs.add("Fluids", FluidsViews.all(workbench));
        tabs.add("Saturation", PetroViews.saturation(workbench));
        tabs.add("Pay", PetroViews.pay(workbench));
        tabs.add("Rock", RockViews.all(workbench));
        tabs.add("Table", List.of(new View("Table", () -> new ValuesPanel(workbench))));
        tabs.add(NotesPanel.TITLE, List.of(new View(NotesPanel.TITLE, NotesPanel::new)));
        return tabs;
    }

    public void show() {
        stage.show();
    }

    /** Offers any work that a crash left behind, and then opens the files. */
    public void open(List<Path> files) {
        saving.offerRecovery(() -> opening.open(files));
    }

    public void openDemo() {
        opening.openDemo();
    }

    /** Brings forward the view with that title. */
    public void showView(String title) {
        panes.showsViews.set(true);
        views.show(title);
    }

    private void refresh() {
        if (workbench.well().isEmpty()) {
            centre.getChildren()
                    .setAll(new Welcome(
                            opening::chooseAndOpen,
                            opening::openDemo,
                            opening.recentFiles(),
                            file -> opening.open(List.of(file))));
        } else if (!centre.getChildren().contains(panes)) {
            centre.getChildren().setAll(panes);
        }
        // During a drag on the tracks, the tracks get the time and the rest follows a few times a second.
        if (workbench.isDragging() && !views.isPressed()) {
            sideRefresh.play();
        } else {
            refreshSides();
        }
    }

    private void refreshSides() {
        sideRefresh.stop();
        wells.refresh();
        workbench.scope().ifPresent(parameters::refresh);
        views.refresh();
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> files = event.getDragboard().hasFiles()
                    ? event.getDragboard().getFiles().stream().map(File::toPath).toList()
                    : List.of();
            event.setDropCompleted(!files.isEmpty());
            opening.open(files);
        });
    }

    private Scene sizedScene() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.max(800, preferences.number("width", 1760));
        double height = Math.max(520, preferences.number("height", 990));
        stage.setMaximized(preferences.flag("maximised", false));
        return new Scene(
                root, Math.min(width, screen.getWidth() - 2), Math.min(height, screen.getHeight() - TITLE_BAR_HEIGHT));
    }

    private void remember() {
        panes.remember();
        preferences.put("dark", workbench.darkProperty().get());
        preferences.put("maximised", stage.isMaximized());
        if (!stage.isMaximized()) {
            preferences.put("width", Math.round(root.getWidth()));
            preferences.put("height", Math.round(root.getHeight()));
        }
        preferences.save();
    }
}
