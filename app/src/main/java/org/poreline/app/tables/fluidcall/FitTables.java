package org.poreline.app.tables.fluidcall;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.poreline.app.tables.TableBuilder;
import org.poreline.fluidcall.internal.Coefficient;
import org.poreline.fluidfit.internal.BorrowingValidation;
import org.poreline.fluidfit.internal.IntervalScore;
import org.poreline.fluidfit.internal.Validation;
import org.poreline.fluidfit.internal.Validation.Reliability;
import org.poreline.fluidfit.internal.ValidationMetric;
import org.poreline.interpretation.Settings;
import org.poreline.logs.Table;
import org.poreline.well.Statistics;

/** The validation of a fit of the fluid call, as tables. Every score is of a field that was left out of the fit. */
public final class FitTables {
    private FitTables() {}

    public static Table figures(Validation validation) {
        return new TableBuilder<>("Scores with each field left out of its own fit", List.of(ValidationMetric.values()))
                .text("figure", "Figure", ValidationMetric::label)
                .text("unit", "Unit", ValidationMetric::unit)
                .number("labelledPick", "Labelled pick", "", figure -> rounded(figure, validation.scores()))
                .number("otherPicks", "Other picks", "", figure -> rounded(figure, validation.otherPickScores()))
                .build();
    }

    /** The same figures of the call, with the calibration of another well. */
    public static Table borrowing(Validation validation, BorrowingValidation borrowed) {
        return new TableBuilder<>(
                        "Scores with a borrowed calibration. The share of wrong calls (call.borrowed) is "
                                + Statistics.text(borrowed.doubt(), 2),
                        Stream.of(ValidationMetric.values())
                                .filter(figure -> figure.compareTo(ValidationMetric.BRIER) <= 0)
                                .toList())
                .text("figure", "Figure", ValidationMetric::label)
                .text("unit", "Unit", ValidationMetric::unit)
                .number("ownPick", "Own pick", "", figure -> rounded(figure, validation.scores()))
                .number("anyWell", "From any other well", "", figure -> rounded(figure, borrowed.scores()))
                .number("sameField", "From the same field", "", figure -> rounded(figure, borrowed.sameField()))
                .build();
    }

    private static double rounded(ValidationMetric figure, List<IntervalScore> scores) {
        double scale = figure.unit().equals("%") ? 10 : 1000;
        return Math.rint(scale * figure.of(scores)) / scale;
    }

    public static Table reliability(Validation validation) {
        return new TableBuilder<>("Reliability of PHC", validation.reliability())
                .roundingTo(2)
                .number("low", "PHC from", "", Reliability::low)
                .number("high", "To", "", Reliability::high)
                .number("share", "Share of samples", "", Reliability::share)
                .number("predicted", "Mean PHC", "", Reliability::predicted)
                .number("observed", "Holds hydrocarbon", "", Reliability::observed)
                .build();
    }

    public static Table intervals(Validation validation) {
        return new TableBuilder<>("Labelled intervals", validation.scores())
                .text("well", "Well", score -> score.well().well().name())
                .text("field", "Field", score -> score.well().field())
                .text("interval", "Depths", score -> score.label().interval().toString())
                .text("label", "Label", score -> score.content().name().toLowerCase(Locale.ROOT))
                .roundingTo(0)
                .number("hydrocarbon", "Called hydrocarbon", "%", score -> 100 * score.calledHydrocarbon())
                .number("water", "Called water", "%", score -> 100 * score.calledWater())
                .number("typed", "Typed rightly", "%", score -> 100 * score.typedRight())
                .build();
    }

    public static Table coefficients(Validation validation) {
        Settings fitted = validation.coefficients();
        return new TableBuilder<>("Coefficients fitted to all the wells", List.of(Coefficient.values()))
                .text("key", "Key", one -> one.parameter().key())
                .text("label", "Meaning", one -> one.parameter().label())
                .number(
                        "fitted",
                        "Fitted",
                        "",
                        one -> fitted.get(one.parameter().key())
                                .map(Double::parseDouble)
                                .orElse(Double.NaN))
                .number("default", "Default", "", Coefficient::byDefault)
                .build();
    }
}
