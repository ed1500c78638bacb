package org.poreline.engine;

import java.util.List;
import java.util.Optional;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Run;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.Well;

/**
 * The well as the methods see it, and what it was made from. It runs as a last method that attaches itself to the result,
 * so that the next edit can use the same well.
 */
record PreparedWell(DerivedCurves derived, Well well) implements Method {
    private static final MethodInfo INFO = new MethodInfo("well", "Well", "", "", List.of(), List.of(), List.of());

    static PreparedWell of(Well imported, Interpretation interpretation, Optional<PreparedWell> earlier) {
        Optional<PreparedWell> same = earlier.filter(old -> old.derived.holdsFor(imported, interpretation));
        DerivedCurves derived =
                same.map(PreparedWell::derived).orElseGet(() -> DerivedCurves.of(imported, interpretation));
        Well placed = PathParameters.withDatum(derived.well(), interpretation);
        return same.filter(old -> old.well.datum().equals(placed.datum()))
                .orElseGet(() -> new PreparedWell(derived, placed));
    }

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.attach(this);
    }
}
