package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;
import org.poreline.logs.LogFile;
import org.poreline.logs.Top;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/** Makes zones of formation tops. Each runs down to its own base, or else to the next top. */
public final class Tops {
    private Tops() {}

    /** Whether the file has tops of this well, under that name or under the well's identifier. */
    public static boolean lists(LogFile file, Well well, String listedAs) {
        return WellRows.ofTops(file.tops()).of(well, listedAs).length > 0;
    }

    /** Replaces a well's zones by those listed under a well's name. A zone whose name stays keeps its overrides. */
    public static ProjectWell add(ProjectWell well, Path path, LogFile file, String listedAs) {
        return add(well, List.of(), path, file, listedAs);
    }

    /** As {@link #add}, but the well's zones stay, among the new ones. */
    public static ProjectWell merge(ProjectWell well, Path path, LogFile file, String listedAs) {
        return add(well, well.interpretation().zones(), path, file, listedAs);
    }

    private static ProjectWell add(ProjectWell well, List<Zone> kept, Path path, LogFile file, String listedAs) {
        Remarks remarks = new Remarks(path, file);
        List<Top> tops = IntStream.of(WellRows.ofTops(file.tops()).take(well.well(), listedAs, "tops", remarks))
                .mapToObj(file.tops()::get)
                .toList();
        List<Zone> imported = zones(well, tops, remarks);
        if (imported.isEmpty()) {
            throw remarks.refusal("None of its tops gives a zone within the logs. Check their depth unit.");
        }
        List<Zone> zones = kept.isEmpty() ? imported : ZoneMerge.of(kept, imported);
        List<String> replaced = well.interpretation().zones().stream()
                .map(Zone::name)
                .filter(name -> zones.stream().noneMatch(zone -> zone.name().equals(name)))
                .toList();
        if (!replaced.isEmpty()) {
            remarks.warn("These tops replace the zones " + String.join(", ", replaced) + ".");
        }
        return well.withInterpretation(well.interpretation().withZones(zones))
                .withSource(remarks.source("tops", List.of())
                        .withRecipe(Recipe.of(Recipe.Role.TOPS).with(Recipe.Choice.WELL, listedAs)));
    }

    /** Tops that cannot be placed must not cost the user the log that they came with. */
    static ProjectWell addEmbedded(ProjectWell well, List<Top> tops, Remarks remarks) {
        try {
            return tops.isEmpty()
                    ? well
                    : well.withInterpretation(well.interpretation().withZones(zones(well, tops, remarks)));
        } catch (InvalidInputException unplaced) {
            remarks.warn("Its tops are not measured depths and the well has no datum, so they were left out.");
            return well;
        }
    }

    private static List<Zone> zones(ProjectWell well, List<Top> listed, Remarks remarks) {
        DepthAxis depth = well.well().depth();
        Interval logs = new Interval(depth.top(), Math.max(depth.base(), Math.nextUp(depth.top())));
        List<Top> tops = measured(well, listed, remarks);
        Stratigraphy units = new Stratigraphy(tops, depth.base());
        List<Stratigraphy.Piece> pieces = units.pieces();
        Interpretation made = Interpretation.DEFAULTS;
        for (Stratigraphy.Piece piece : pieces) {
            if (piece.interval().overlaps(logs)) {
                String name = Zoning.freeName(made, piece.name());
                Settings kept =
                        well.interpretation().zone(name).map(Zone::overrides).orElse(Settings.NONE);
                made = made.withZone(new Zone(name, piece.interval(), kept));
            }
        }
        int outside = pieces.size() - made.zones().size();
        if (outside > 0) {
            remarks.note(outside + " tops give no zone, since they lie outside the logs.");
        }
        List<String> hidden = units.hidden(pieces, logs);
        if (!hidden.isEmpty()) {
            remarks.note("Where units lie within each other, the innermost names the zone. That leaves out "
                    + String.join(", ", hidden) + ".");
        }
        return made.zones();
    }

    /** In the well's depth unit and along its hole, from the top down. */
    private static List<Top> measured(ProjectWell well, List<Top> tops, Remarks remarks) {
        Unit wanted = Unit.of(well.depthUnit().symbol());
        Function<Top, Optional<Unit>> stated = top -> Unit.parse(top.unit()).filter(wanted::convertsTo);
        if (stated.apply(tops.get(0)).isEmpty()) {
            remarks.note("The tops state no depth unit, so they are taken to be in " + wanted.symbol()
                    + ", as the well is.");
        }
        Map<Top.Reference, DoubleUnaryOperator> placings = new EnumMap<>(Top.Reference.class);
        List<Top> placed = new ArrayList<>();
        for (Top top : tops) {
            DoubleUnaryOperator place = placings.computeIfAbsent(
                    top.reference(),
                    reference -> MeasuredDepths.of(
                            well,
                            reference,
                            tops.stream()
                                    .filter(one -> one.reference() == reference)
                                    .mapToDouble(one ->
                                            stated.apply(one).orElse(wanted).convert(one.depth(), wanted))
                                    .toArray(),
                            "tops",
                            remarks));
            Unit unit = stated.apply(top).orElse(wanted);
            double depth = place.applyAsDouble(unit.convert(top.depth(), wanted));
            double base = place.applyAsDouble(unit.convert(top.base(), wanted));
            if (Double.isNaN(depth)) {
                remarks.note("The hole does not reach the top " + top.name() + ".");
            } else {
                placed.add(new Top("", top.name(), depth, base, "", "", top.level(), Top.Reference.MEASURED));
            }
        }
        return placed.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Top::depth))
                .toList();
    }
}
