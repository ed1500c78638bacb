package org.poreline.app.tables.permeability;

import java.util.List;
import org.poreline.app.tables.TableBuilder;
import org.poreline.logs.Table;
import org.poreline.method.Result;
import org.poreline.permeability.internal.CoreRegression;
import org.poreline.permeability.internal.Permeability;

/** The fits of permeability to core. */
public final class PermeabilityTables {
    private PermeabilityTables() {}

    public static Table fits(Result result) {
        return new TableBuilder<>(
                        "Permeability fitted to core",
                        result.detail(Permeability.Fits.class)
                                .map(Permeability.Fits::all)
                                .orElse(List.of()))
                .roundingTo(2)
                .text(
                        "group",
                        "For",
                        fit -> fit.transform().group().isEmpty()
                                ? "all rock"
                                : fit.transform().group())
                .number("plugs", "Plugs", "", CoreRegression::plugs)
                .number("error", "Left-out error", "decades", CoreRegression::error)
                .text("equation", "log10 k", fit -> fit.transform().equation())
                .build();
    }
}
