package org.poreline.app.window;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Session;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;
import org.poreline.pay.ZoneSummary;

/** Shows what the last edit did to the whole well's pay, with a button that undoes it. */
final class PayChange extends HBox {
    private final Workbench workbench;
    private final Label text = new Label();
    private final Background background = new Background();
    private Session settled;

    PayChange(Workbench workbench) {
        super(6);
        this.workbench = workbench;
        settled = workbench.session();
        text.setId("pay-change");
        text.getStyleClass().add(Styles.TEXT_BOLD);
        Button undo = Controls.button("Undo", workbench::undo);
        undo.setId("undo-pay-change");
        Controls.hideUntilNeeded(this, text, undo);
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(USE_PREF_SIZE);
        workbench.sessionProperty().addListener((property, old, session) -> follow(session));
    }

    private void follow(Session now) {
        background.cancel();
        Controls.show(this, false);
        if (workbench.isDragging()) {
            return;
        }
        Session earlier = settled;
        settled = now;
        Result before = earlier.result().orElse(null);
        Result after = now.result().orElse(null);
        if (before == null || after == null || before.equals(after) || !isEditOfOneWell(earlier, now)) {
            return;
        }
        // A long well takes too long to sum on the window's thread.
        background.replace(
                () -> describe(before, after),
                change -> {
                    text.setText(change);
                    Controls.show(this, !change.isEmpty());
                },
                workbench::refuse);
    }

    private boolean isEditOfOneWell(Session earlier, Session now) {
        return workbench.undoDescription().isPresent()
                && workbench.redoDescription().isEmpty()
                && earlier.active() == now.active()
                && earlier.project().wells().size() == now.project().wells().size();
    }

    /** Blank if the pay is the same to the figure shown. */
    private static String describe(Result before, Result after) {
        if (before.well().depth().size() < 2 || after.well().depth().size() < 2) {
            return "";
        }
        ZoneSummary was = ZoneSummary.of(before, Optional.empty());
        ZoneSummary is = ZoneSummary.of(after, Optional.empty());
        if (pay(was).equals(pay(is))) {
            return "";
        }
        return (was.isVertical() && is.isVertical() ? "Vertical pay" : "Pay") + " in the well was " + pay(was)
                + " and is now " + pay(is) + (is.isVertical() && !was.isVertical() ? " vertically." : ".");
    }

    private static String pay(ZoneSummary summary) {
        double thickness = summary.pay().thickness();
        return Double.isNaN(thickness)
                ? "unknown"
                : String.format(
                        Locale.ROOT, "%.1f %s", thickness, summary.unit().symbol());
    }
}
