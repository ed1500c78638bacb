package org.poreline.pressure.internal;

import static org.poreline.pressure.internal.PressureParameters.FREE_WATER;
import static org.poreline.pressure.internal.PressureParameters.GAS_OIL;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/** Settles the contacts: as set, or else from the pressure points of each compartment. */
public final class ContactLevels implements Method {
    private static final MethodInfo INFO = new MethodInfo(
            "contacts",
            "Fluid contacts",
            "The free-water level and the gas-oil contact. They limit pay, and divide it into gas and oil. A contact from"
                    + " pressure points holds only in their own compartment.",
            "Hydrostatics",
            List.of(Family.TVD),
            List.of(FREE_WATER, GAS_OIL),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Optional<PressureProfile> profile = run.result()
                .detail(PressureProfile.class)
                .filter(found -> found.isSubsea() && !found.contacts().isEmpty());
        boolean isSet = run.segments().stream()
                .anyMatch(segment -> run.isSet(FREE_WATER, segment) || run.isSet(GAS_OIL, segment));
        if (!isSet && profile.isEmpty()) {
            return;
        }
        Series subsea = Contacts.subsea(run.result());
        if (!subsea.hasData()) {
            Advice.toSet(PathParameters.ELEVATION)
                    .warn(
                            run,
                            "The contacts are not applied, because they are in TVDSS and the height of the depth reference is not known. Set datum.elevation.");
            return;
        }
        profile.ifPresent(found -> {
            assume(run, found, FREE_WATER, ColumnBoundary.Kind.FWL, subsea);
            assume(run, found, GAS_OIL, ColumnBoundary.Kind.GOC, subsea);
        });
        for (Segment segment : run.segments()) {
            if (run.isSet(GAS_OIL, segment)
                    && run.isSet(FREE_WATER, segment)
                    && run.number(GAS_OIL, segment) > run.number(FREE_WATER, segment)) {
                throw new InvalidInputException(
                        InvalidInputException.Kind.PARAMETER,
                        GAS_OIL.key(),
                        "The gas-oil contact (contact.goc) must not be below the free-water level (contact.fwl).");
            }
        }
        run.attach(new Contacts(run.result(), subsea));
    }

    private static void assume(
            Run run, PressureProfile profile, Parameter parameter, ColumnBoundary.Kind kind, Series subsea) {
        List<ColumnBoundary> contacts = profile.junctions().stream()
                .filter(junction -> junction.kind() == kind)
                .toList();
        double[] levels = new double[run.size()];
        Arrays.fill(levels, Double.NaN);
        for (ColumnBoundary contact : contacts) {
            profile.columns().stream()
                    .filter(column -> profile.compartment(column) == profile.compartment(contact.above()))
                    .map(profile::extent)
                    .forEach(extent -> IntStream.range(0, levels.length)
                            .filter(i -> extent.contains(subsea.at(i)))
                            .forEach(i -> levels[i] = contact.depth()));
        }
        String reason = "from the pressure points: "
                + contacts.stream()
                        .map(contact ->
                                String.format(Locale.ROOT, "%.1f ± %.1f m TVDSS", contact.depth(), contact.error()))
                        .collect(Collectors.joining(" and "));
        for (Segment segment : run.segments()) {
            if (run.text(PressureParameters.USE, segment).equals("both")
                    && segment.indices().anyMatch(i -> !Double.isNaN(levels[i]))) {
                run.assume(parameter, segment, Series.wrap(levels), reason);
            }
        }
    }
}
