package org.poreline.conditioning.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.Family;
import org.poreline.well.internal.Acquisition;
import org.poreline.well.internal.Acquisition.Stated;
import org.poreline.well.internal.Matrix;

/** Lets the methods use what the header says of the logging run, and says which scale the neutron log has. */
public final class LoggingHeader implements Method {
    public static final Parameter USE = Parameter.choice("header", "Values from the header", List.of("use", "ignore"))
            .withHelp("Chooses whether the header's neutron matrix, bit size, mud type, Rmf and bottom-hole"
                    + " temperature are used. Values that you set always come first.");
    public static final Parameter NEUTRON_MATRIX = Parameter.choice(
                    "neutron.matrix",
                    "Scale of the neutron log",
                    Stream.of(Matrix.values()).map(Matrix::label).toList())
            .withHelp("The matrix that the neutron log was recorded on, which need not be the rock in the well."
                    + " Unless you set it, it comes from the curve's name or the header. Otherwise it is limestone.");
    private static final MethodInfo INFO = new MethodInfo(
            "header",
            "Log header",
            "Reads the logging conditions from the header of the file. Each value that is used is listed"
                    + " as an assumption.",
            "CWLS, Log ASCII Standard 2.0, for the usual header items",
            List.of(Family.NEUTRON),
            List.of(USE, NEUTRON_MATRIX),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        if (run.find(Family.NEUTRON).isEmpty()) {
            return;
        }
        Optional<Stated<Matrix>> stated = Acquisition.neutronMatrix(run.well());
        for (Segment segment : run.segments()) {
            if (isUsed(run, segment)) {
                run.assume(
                        NEUTRON_MATRIX,
                        segment,
                        stated.map(Stated::value).orElse(Matrix.LIMESTONE).label(),
                        stated.map(Stated::source).orElse("the usual scale, since the file does not say"));
            }
        }
    }

    public static boolean isUsed(Run run, Segment segment) {
        return run.text(USE, segment).equals(USE.choices().get(0));
    }

    /** How much more the neutron log reads than it would on the limestone scale, in v/v. */
    public static double neutronExcess(Result result, Segment segment) {
        return Matrix.valueOf(result.setting(NEUTRON_MATRIX, segment).value().toUpperCase(Locale.ROOT))
                .neutronExcess();
    }
}
