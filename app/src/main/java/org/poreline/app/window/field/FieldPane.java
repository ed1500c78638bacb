package org.poreline.app.window.field;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.poreline.app.window.help.Help;
import org.poreline.app.window.state.Workbench;

/** All of the project's wells together. It computes nothing unless it is in a scene and visible. */
public final class FieldPane extends TabPane {

    /** The titles of its tabs. */
    public static final List<String> TITLES = List.of("Correlation", "Plan", "Table", "Compare");

    /** One of the tabs. */
    interface Page {
        Node node();

        /** Called when it comes into view, and whenever the session changes while it is in view. */
        void refresh();
    }

    private final List<Page> pages;

    public FieldPane(Workbench workbench) {
        setId("field");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinSize(0, 0);
        FieldFigures figures = new FieldFigures(workbench, this::refresh);
        ZoneChoice zone = new ZoneChoice(workbench, this::refresh);
        pages = List.of(
                new CorrelationPage(workbench, () -> show("Plan")),
                new PlanPage(workbench, figures, zone),
                new TablePage(workbench, figures),
                new ComparePage(workbench, zone));
        for (int k = 0; k < pages.size(); k++) {
            getTabs().add(new Tab(TITLES.get(k), pages.get(k).node()));
        }
        Help.page(this, "field.md");
        workbench.sessionProperty().addListener((property, old, session) -> refresh());
        getSelectionModel().selectedIndexProperty().addListener((property, old, index) -> refresh());
        sceneProperty().addListener((property, old, scene) -> refresh());
        visibleProperty().addListener((property, was, isVisible) -> refresh());
    }

    /** Brings forward the tab with that title. */
    public void show(String title) {
        getSelectionModel().select(TITLES.indexOf(title));
    }

    private void refresh() {
        if (getScene() != null && isVisible()) {
            pages.get(getSelectionModel().getSelectedIndex()).refresh();
        }
    }
}
