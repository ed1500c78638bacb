package org.poreline.app.window.views;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;

/** A place in the window for one view, or for a few side by side. */
public final class ViewArea extends SplitPane {
    /** What only the window can do for an area. */
    public interface Host {
        boolean isMaximised(ViewArea area);

        void maximise(ViewArea area, boolean isWanted);

        void collapse(ViewArea area);

        void popOut(ViewPane pane);

        /** The user has changed which views it shows. */
        void changed(ViewArea area);
    }

    private static final int MOST_PANES = 3;

    private final Workbench workbench;
    private final ViewCatalogue catalogue;
    private final Host host;

    public ViewArea(Workbench workbench, ViewCatalogue catalogue, Host host) {
        this.workbench = workbench;
        this.catalogue = catalogue;
        this.host = host;
    }

    private List<ViewPane> panes() {
        return getItems().stream().map(ViewPane.class::cast).toList();
    }

    public List<View> views() {
        return panes().stream().map(ViewPane::view).toList();
    }

    /** Shows these views, in the panes that it has already, so that each keeps what was chosen in it. */
    public void show(List<View> views) {
        getItems().remove(Math.min(views.size(), getItems().size()), getItems().size());
        for (int v = 0; v < views.size(); v++) {
            if (v < getItems().size()) {
                panes().get(v).show(views.get(v));
            } else {
                getItems().add(newPane(views.get(v)));
            }
        }
        arrange();
    }

    /** Shows a view in the first pane, unless a pane has it. */
    public void bringForward(View view) {
        if (!views().contains(view)) {
            panes().get(0).show(view);
        }
    }

    public void refresh() {
        panes().forEach(ViewPane::refresh);
    }

    private ViewPane newPane(View view) {
        ViewPane pane = new ViewPane(workbench, catalogue, view);
        pane.onChosen(() -> host.changed(this));
        return pane;
    }

    /** Shares the width equally, and renews the panes' buttons. */
    public void arrange() {
        int count = getItems().size();
        setDividerPositions(
                IntStream.range(1, count).mapToDouble(k -> (double) k / count).toArray());
        panes().forEach(pane -> pane.setTools(tools(pane)));
    }

    private List<Node> tools(ViewPane pane) {
        Button beside = Controls.iconButton(Feather.COLUMNS, "Put another view beside this one", () -> addBeside(pane));
        beside.setDisable(getItems().size() >= MOST_PANES);
        return List.of(
                beside,
                host.isMaximised(this)
                        ? Controls.iconButton(Feather.MINIMIZE_2, "Restore the view", () -> host.maximise(this, false))
                        : Controls.iconButton(Feather.MAXIMIZE_2, "Maximise the view", () -> host.maximise(this, true)),
                Controls.iconButton(Feather.EXTERNAL_LINK, "Pop the view out into its own window", () -> popOut(pane)),
                Controls.iconButton(Feather.X, "Close the view", () -> close(pane)));
    }

    private void addBeside(ViewPane pane) {
        getItems().add(getItems().indexOf(pane) + 1, newPane(another(pane.view())));
        changed();
    }

    // The next of the step's views that is not on show.
    private View another(View view) {
        List<View> ofStep = catalogue.of(workbench.stepProperty().get());
        return Stream.concat(ofStep.stream().skip(ofStep.indexOf(view) + 1L), ofStep.stream())
                .filter(other -> !views().contains(other))
                .findFirst()
                .orElse(view);
    }

    private void popOut(ViewPane pane) {
        if (getItems().size() == 1) {
            getItems().add(newPane(another(pane.view())));
        }
        getItems().remove(pane);
        host.maximise(this, false);
        changed();
        pane.setTools(List.of());
        pane.onChosen(() -> {});
        host.popOut(pane);
    }

    private void close(ViewPane pane) {
        if (getItems().size() == 1) {
            host.collapse(this);
        } else {
            getItems().remove(pane);
            changed();
        }
    }

    private void changed() {
        arrange();
        host.changed(this);
    }
}
