package org.poreline.app.project;

import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Templates;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Well;

/** A well as imported, with all that the user decided about it. */
public record ProjectWell(Well well, Interpretation interpretation, Layout layout) {
    public static ProjectWell of(Well well) {
        return new ProjectWell(well, Interpretation.DEFAULTS, Templates.standard());
    }

    public ProjectWell withWell(Well newWell) {
        return new ProjectWell(newWell, interpretation, layout);
    }

    public ProjectWell withInterpretation(Interpretation newInterpretation) {
        return new ProjectWell(well, newInterpretation, layout);
    }

    public ProjectWell withLayout(Layout newLayout) {
        return new ProjectWell(well, interpretation, newLayout);
    }
}
