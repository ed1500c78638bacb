package org.poreline.app.window;

import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.AppHome;
import org.poreline.app.Version;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;

/** A one-page guide. */
final class Help {
    private static final String GUIDE = """
            Pick water|Drag over a water-bearing sand on the tracks. Kf and Rw follow. Drag its edges to adjust it, or press W to add another.
            Read Kf|Near the brine line is water, about 1 GPa is oil, and near zero is gas. Trust the fluid call more than the saturation.
            Drag lines|Sand and shale lines, the brine baseline, cutoffs and zone boundaries. Escape cancels a drag.
            See why|Click a computed curve for its equation and inputs. The Notes tab lists all that was assumed.
            Zones|Import tops or draw zones. Choose one on the left to set its own parameters and filter the plots.
            Select|Drag on a crossplot, or use the select tool on the tracks. The samples light up in every view.
            Deliver|The File menu exports logs, prints, charts and the report. Each records its parameters.""";

    private Help() {}

    static void show(Window owner) {
        GridPane steps = new GridPane(14, 8);
        GUIDE.lines().map(line -> line.split("\\|", 2)).forEach(parts -> {
            Label what = Controls.heading(parts[0]);
            what.setMinWidth(Label.USE_PREF_SIZE);
            Label how = Controls.paragraph(parts[1]);
            how.setPrefWidth(480);
            steps.addRow(steps.getRowCount(), what, how);
        });
        Dialogs.show(
                owner,
                "Poreline guide",
                new VBox(
                        14,
                        steps,
                        Controls.note(Version.NAME + ". Preferences, autosaves and the error log are in "
                                + AppHome.folder() + ".")));
    }
}
