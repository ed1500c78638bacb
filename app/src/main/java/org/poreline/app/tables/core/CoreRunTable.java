package org.poreline.app.tables.core;

import org.poreline.app.tables.TableBuilder;
import org.poreline.core.internal.CoreDepths;
import org.poreline.core.internal.CoreRun;
import org.poreline.logs.Table;
import org.poreline.method.Result;

/** The depth shift of each core, and how sure it is. */
public final class CoreRunTable {
    private CoreRunTable() {}

    public static Table of(Result result) {
        String unit = result.well().depth().unit().symbol();
        return new TableBuilder<>("Core depth shifts", CoreDepths.of(result).runs())
                .roundingTo(2)
                .text("core", "Core", CoreRun::name)
                .number("shift", "Shift", unit, CoreRun::shift)
                .text("origin", "How", run -> run.origin().label())
                .number("correlation", "Correlation", "", CoreRun::correlation)
                .number("probability", "Probability", "", CoreRun::probability)
                .number("top", "Driller's top", unit, CoreRun::top)
                .number("base", "Driller's base", unit, CoreRun::base)
                .number("plugs", "Plugs", "", CoreRun::plugs)
                .build();
    }
}
