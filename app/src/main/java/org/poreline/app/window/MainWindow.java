package org.poreline.app.window;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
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
import org.jspecify.annotations.Nullable;
import org.poreline.app.AppHome;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.ActionFinder.Action;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.field.BorrowedCalibrationWatch;
import org.poreline.app.window.field.FieldPane;
import org.poreline.app.window.files.Exporting;
import org.poreline.app.window.files.Opening;
import org.poreline.app.window.files.ReadAhead;
import org.poreline.app.window.files.Saving;
import org.poreline.app.window.help.Help;
import org.poreline.app.window.state.Session;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.tracks.TrackPane;
import org.poreline.app.window.views.NotesPanel;
import org.poreline.app.window.views.Remedies;
import org.poreline.app.window.views.View;
import org.poreline.app.window.views.ViewCatalogue;
import org.poreline.app.window.wells.BasicLogsCard;
import org.poreline.app.window.wells.SelectionActions;
import org.poreline.app.window.wells.WellsPane;
import org.poreline.method.Parameter;

/** Puts the window together, and keeps its parts in step with the workbench. */
public final class MainWindow {
    private static final double TITLE_BAR_HEIGHT = 32;
    private static final double SIDE_REFRESH_MILLIS = 200;
    private static final double FIRST_FRAME_MILLIS = 60;
    private static final int LONG_WELL_SAMPLES = 10_000;

    static {
        SizeGuard.install();
    }

    private final Stage stage;
    private final Workbench workbench;
    private final Preferences preferences = new Preferences(AppHome.folder());
    private final BorderPane root = new BorderPane();
    private final PauseTransition sideRefresh = new PauseTransition(Duration.millis(SIDE_REFRESH_MILLIS));
    private final TrackPane tracks;
    private final Panes panes;
    private final Menus menus;
    private final Remedies remedies;
    private final Saving saving;
    private final Opening opening;
    private final StackPane centre = new StackPane();
    private @Nullable Sides sides;
    private @Nullable FieldPane field;
    private boolean isOpening;

    public MainWindow(Stage stage, Workbench workbench) {
        this.stage = stage;
        this.workbench = workbench;
        workbench.darkProperty().set(preferences.flag("dark", false));
        Theme.use(workbench.darkProperty().get());
        workbench.darkProperty().addListener((property, was, isDark) -> Theme.use(isDark));
        saving = new Saving(workbench, stage);
        BasicLogsCard basicLogs = new BasicLogsCard(workbench, stage);
        opening = new Opening(workbench, stage, saving, basicLogs::open);
        BorrowedCalibrationWatch.start(workbench);
        stage.titleProperty().bind(saving.titleProperty());
        tracks = new TrackPane(workbench, stage);

        ExplanationPopup explanation = new ExplanationPopup(workbench);
        StackPane.setAlignment(explanation, Pos.BOTTOM_LEFT);
        StackPane.setMargin(explanation, new Insets(12));
        panes = new Panes(
                preferences,
                new StackPane(tracks, explanation),
                workbench.stepProperty().get());
        workbench.stepProperty().addListener((property, old, step) -> {
            panes.turnTo(step);
            refresh();
        });
        remedies = new WarningActions(workbench, stage, this::showView, this::showParameters, this::showTracks);
        menus = new Menus(
                workbench, stage, new ViewMenu(workbench, panes), opening, saving, tracks::print, this::findAction);
        Node steps = new StepBar(workbench);
        Node paneButtons = new PaneButtons(panes);
        steps.visibleProperty()
                .bind(workbench.sessionProperty().map(session -> session.well().isPresent()));
        paneButtons
                .visibleProperty()
                .bind(steps.visibleProperty().and(workbench.stepProperty().isNotEqualTo(WorkStep.FIELD)));
        HBox top = Controls.row(
                menus, steps, Controls.growing(new NextStep(workbench, remedies, this::showView)), paneButtons);
        top.getStyleClass().add("top-bar");
        root.setTop(top);
        root.setCenter(new StackPane(centre, new Banners(workbench, basicLogs)));
        root.setBottom(
                new StatusBar(workbench, new SelectionActions(workbench, stage), () -> showView(NotesPanel.TITLE)));
        Scene scene = sizedScene();
        Theme.style(scene);
        acceptDroppedFiles(scene);
        stage.setScene(scene);
        HeldKeys.watch(stage);
        stage.getIcons()
                .add(new Image(Objects.requireNonNull(MainWindow.class.getResource("/org/poreline/assets/poreline.png"))
                        .toExternalForm()));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> remember());
        sideRefresh.setOnFinished(event -> {
            // A slow step of a drag is no pause in it.
            if (!isDraggingLongWell() || workbench.isIdle()) {
                refreshSides();
            } else {
                sideRefresh.playFromStart();
            }
        });
        workbench.sessionProperty().addListener((property, old, session) -> {
            showOwnTracks(old, session);
            refresh();
        });
        workbench.zoneProperty().addListener((property, old, zone) -> sideRefresh.playFrom(sideRefresh.getDuration()));
        // The side panes take as long to build as all the rest, so the first well is drawn without them.
        PauseTransition afterFirstFrame = new PauseTransition(Duration.millis(FIRST_FRAME_MILLIS));
        afterFirstFrame.setOnFinished(event -> {
            // A snapshot waits for the frame that is being painted, which needs this thread again to reach the screen.
            new Group().snapshot(null, null);
            Platform.runLater(this::sides);
        });
        tracks.whenFirstDrawn(afterFirstFrame::play);
        // If the files given at the start are refused, cancelled or slow, the welcome page comes after all.
        PauseTransition patience = new PauseTransition(Duration.seconds(3));
        patience.setOnFinished(event -> {
            isOpening = false;
            if (workbench.well().isEmpty()) {
                refresh();
            }
        });
        patience.play();
    }

    private Sides sides() {
        if (sides == null) {
            WellsPane wells =
                    new WellsPane(workbench, stage, opening::chooseAndOpen, opening::chooseTops, tracks::addTrack);
            ViewCatalogue views = StepViews.catalogue(
                    workbench,
                    new View(NotesPanel.TITLE, () -> new NotesPanel(remedies)),
                    new View(
                            DeliverPanel.TITLE,
                            () -> new DeliverPanel(new Exporting(workbench, stage), saving, tracks::print)));
            sides = new Sides(workbench, panes, preferences, wells, views, new PopOuts(stage, preferences));
            sides.refresh();
        }
        return sides;
    }

    public void show() {
        refresh();
        stage.show();
    }

    /** Offers any work that a crash left behind, and then opens the files. */
    public void open(List<Path> files) {
        open(new ReadAhead(files));
    }

    void open(ReadAhead first) {
        isOpening = !first.files().isEmpty() && !stage.isShowing();
        saving.offerRecovery(() -> opening.open(first));
    }

    public void openDemo() {
        isOpening = !stage.isShowing();
        opening.openDemo();
    }

    /** Brings forward the view with that title. */
    public void showView(String title) {
        leaveField();
        sides().show(title);
    }

    private void showTracks() {
        leaveField();
        panes.maximisedProperty().set(Optional.empty());
    }

    private void leaveField() {
        if (workbench.stepProperty().get() == WorkStep.FIELD) {
            workbench.stepProperty().set(WorkStep.DELIVER);
        }
    }

    private FieldPane field() {
        if (field == null) {
            field = new FieldPane(workbench);
        }
        return field;
    }

    private void showParameters(List<Parameter> parameters) {
        leaveField();
        panes.reveal(Panes.Part.PARAMETERS);
        sides().parameters.show(parameters);
    }

    private void findAction() {
        List<Action> actions = new ArrayList<>();
        menus.getMenus().forEach(menu -> ActionFinder.inMenu("", menu).forEach(actions::add));
        if (workbench.result().isPresent()) {
            ActionFinder.onScreen("Tracks", tracks).forEach(actions::add);
            if (field != null) {
                ActionFinder.onScreen("Field", field).forEach(actions::add);
            }
            FieldPane.TITLES.forEach(title -> actions.add(new Action("Show > Field > " + title, () -> {
                workbench.stepProperty().set(WorkStep.FIELD);
                field().show(title);
            })));
            Stream.of(Panes.Part.values())
                    .map(part -> ActionFinder.onScreen(part.title, panes.place(part)))
                    .forEach(found -> found.forEach(actions::add));
            ActionFinder.ofViews(sides().catalogue, this::showView).forEach(actions::add);
            ActionFinder.ofParameters(this::showParameters).forEach(actions::add);
        }
        ActionFinder.show(stage, actions);
    }

    // A well that comes with tracks of its own, as in a project of an earlier release, must open on them.
    private void showOwnTracks(Session before, Session now) {
        now.well()
                .filter(well -> isNewlyOpened(before, now))
                .map(ProjectWell::layout)
                .filter(layout -> layout.steps().isEmpty()
                        && !layout.tracks().equals(Templates.standard().tracks()))
                .ifPresent(layout -> workbench.stepProperty().set(WorkStep.DELIVER));
    }

    private boolean isNewlyOpened(Session before, Session now) {
        boolean isLoaded = workbench.undoDescription().isEmpty()
                && workbench.redoDescription().isEmpty()
                && !workbench.isDragging()
                && !before.project().history().equals(now.project().history());
        return isLoaded
                || now.project().wells().size() > before.project().wells().size();
    }

    private void refresh() {
        isOpening &= workbench.well().isEmpty();
        if (workbench.well().isEmpty() && !isOpening) {
            if (centre.getChildren().stream().noneMatch(Welcome.class::isInstance)) {
                centre.getChildren()
                        .setAll(new Welcome(
                                opening::chooseAndOpen,
                                opening::chooseFolder,
                                opening::openDemo,
                                opening.recentFiles(),
                                file -> opening.open(List.of(file))));
            }
        } else {
            Node work = workbench.stepProperty().get() == WorkStep.FIELD ? field() : panes;
            if (!centre.getChildren().contains(work)) {
                centre.getChildren().setAll(work);
            }
        }
        Help.page(root, StepViews.manualPage(workbench.stepProperty().get()));
        if (!workbench.isDragging() || panes.place(Panes.Part.VIEWS).isPressed()) {
            refreshSides();
        } else if (isDraggingLongWell()) {
            // In a long well the tracks need all the time, so the rest follows when the drag pauses.
            sideRefresh.playFromStart();
        } else {
            sideRefresh.play();
        }
    }

    private boolean isDraggingLongWell() {
        return workbench.isDragging()
                && workbench
                        .well()
                        .filter(well -> well.well().depth().size() > LONG_WELL_SAMPLES)
                        .isPresent();
    }

    private void refreshSides() {
        sideRefresh.stop();
        if (sides != null) {
            sides.refresh();
        }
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
        if (sides != null) {
            sides.popOuts.rememberAndClose();
        }
        preferences.put("dark", workbench.darkProperty().get());
        preferences.put("maximised", stage.isMaximized());
        if (!stage.isMaximized()) {
            preferences.put("width", Math.round(root.getWidth()));
            preferences.put("height", Math.round(root.getHeight()));
        }
        preferences.save();
    }
}
