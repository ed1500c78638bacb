package org.poreline.app.window.tracks;

import java.util.Locale;
import org.poreline.app.window.conditioning.EditableLog;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.EditedCurve;

/** An edit of a log, as it is marked on a track. */
record MarkedEdit(EditableLog log, EditedCurve curve, EditedCurve.Mark mark) {
    String words() {
        return curve.name()
                + (mark.kind() == EditedCurve.Kind.TIE
                        ? " is shifted by " + mark.label() + " here."
                        : " is " + curve.findings().get(mark.step()) + ".");
    }

    /** Such as "the tie point of RHOB_ED". */
    String name() {
        return "the " + mark.kind().name().toLowerCase(Locale.ROOT)
                + (mark.kind() == EditedCurve.Kind.TIE ? " point" : "") + " of " + curve.name();
    }

    void remove(Workbench workbench) {
        workbench.edit("Remove " + name(), log.replacing(workbench, curve.without(mark)));
    }
}
