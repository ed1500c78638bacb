package org.poreline.app.tables.height;

import java.util.List;
import java.util.Optional;
import org.poreline.app.tables.TableBuilder;
import org.poreline.app.tables.fluidcall.FluidTables;
import org.poreline.height.internal.HeightParameters;
import org.poreline.height.internal.SaturationHeight;
import org.poreline.logs.Table;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;

/** The fits of saturation to height. */
public final class HeightTables {
    private HeightTables() {}

    public static Table fits(Result result) {
        Optional<SaturationHeight.Data> data = result.detail(SaturationHeight.Data.class);
        return new TableBuilder<>(
                        "Saturation-height fits",
                        data.map(SaturationHeight.Data::fits).orElse(List.of()))
                .text("function", "Function", fit -> fit.function().isLeverett() ? "Sw = a J^b" : "φ Sw = a H^b")
                .number("a", "a", "", fit -> fit.function().factor())
                .number("b", "b", "", fit -> fit.function().exponent())
                .number("error", "Left-out error", "v/v", SaturationHeight.Fit::error)
                .number(
                        "points",
                        "Points",
                        "",
                        fit -> data.orElseThrow().points().size())
                .text("source", "Fitted to", fit -> data.orElseThrow().source())
                .build();
    }

    /**
     * Makes sure that there is a saturation from height.
     *
     * @throws InvalidInputException with the reason, if the result has no SW_HGT
     */
    public static void needCurve(Result result) {
        if (result.curve(HeightParameters.SW_HGT.mnemonic()).isEmpty()) {
            throw new InvalidInputException(
                    FluidTables.whySkipped(result, HeightParameters.SW_HGT, "There is no saturation from height."));
        }
    }
}
