package org.poreline.app.window.views;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.TabPane;
import org.poreline.app.window.state.Workbench;

/** The views, in tabs by subject. Only the one on show is kept up to date. */
public final class ViewTabs extends TabPane {
    private final Workbench workbench;

    public ViewTabs(Workbench workbench) {
        this.workbench = workbench;
        setId("views");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
        setMinSize(0, 0);
        getSelectionModel().selectedItemProperty().addListener((property, old, tab) -> refresh());
    }

    public void add(String title, List<View> views) {
        if (!views.isEmpty()) {
            getTabs().add(new ViewTab(title, views, this::refresh));
        }
    }

    public void refresh() {
        if (getScene() != null && getSelectionModel().getSelectedItem() instanceof ViewTab tab) {
            workbench.scope().ifPresent(tab::refresh);
        }
    }

    /** Brings forward the view with that title, looking in the later tabs first: theirs have controls too. */
    public void show(String title) {
        for (int t = getTabs().size() - 1; t >= 0; t--) {
            ViewTab tab = (ViewTab) getTabs().get(t);
            for (View view : tab.views()) {
                if (view.title().equals(title)) {
                    tab.choose(view);
                    getSelectionModel().select(tab);
                    return;
                }
            }
        }
        throw new IllegalArgumentException("No view is titled " + title);
    }
}
