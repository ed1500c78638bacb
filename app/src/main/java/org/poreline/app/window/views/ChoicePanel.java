package org.poreline.app.window.views;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.poreline.app.tables.Tables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Workbench;
import org.poreline.logs.Table;

/** A panel of choices above a chart or a table, which is refreshed when a choice changes. */
public abstract class ChoicePanel implements View.Panel {
    protected final Workbench workbench;
    public final VBox column = Controls.column();

    public ChoicePanel(Workbench workbench) {
        this.workbench = workbench;
    }

    @Override
    public Node node() {
        return column;
    }

    protected final void redraw() {
        workbench.scope().ifPresent(this::refresh);
    }

    protected final <T> ComboBox<T> choice(String id, List<T> items, Function<T, String> name) {
        ComboBox<T> box = Controls.choice(items, name);
        box.setId(id);
        box.setOnAction(event -> redraw());
        return box;
    }

    protected static TextTable table(String id, double height) {
        TextTable table = new TextTable("");
        table.setId(id);
        table.setMinHeight(height);
        table.setPrefHeight(height);
        return table;
    }

    protected static void fill(TextTable view, Table table) {
        view.show(Tables.headings(table), Tables.rows(table));
    }

    protected static void explainEmpty(TextTable view, String reason) {
        view.show(List.of(), List.of());
        view.setPlaceholder(Controls.note(reason));
    }
}
