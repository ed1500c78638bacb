package org.poreline.app.window;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.files.Exporting;
import org.poreline.app.window.files.Saving;
import org.poreline.app.window.views.View;

/** What can be handed over, each with a line on what it holds. */
final class DeliverPanel implements View.Panel {
    static final String TITLE = "Export and report";

    private final GridPane grid = Dialogs.form();
    private final Node node = Controls.column(grid);

    DeliverPanel(Exporting exporting, Saving saving, Runnable print) {
        grid.setVgap(10);
        add("Report…", "A PDF or DOCX for the client, with the findings on its first page.", exporting::report);
        add("Field report…", "The same for all wells of the project, side by side.", exporting::fieldReport);
        add("Print tracks…", "The tracks of this step at a true scale, as PDF, SVG or PNG.", print);
        add("Export logs…", "The computed curves, with the parameters that made them.", exporting::logs);
        add("Zone summary…", "Net, pay and averages of each zone, for a spreadsheet.", exporting::summary);
        add("All plots…", "Every plot that this well can give, into one folder.", exporting::charts);
        add("Save project", "All wells, data and settings in one file.", saving::save);
    }

    private void add(String name, String meaning, Runnable action) {
        Button button = Controls.button(name, action);
        button.setMaxWidth(Double.MAX_VALUE);
        grid.addRow(grid.getRowCount(), button, Controls.note(meaning));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {}
}
