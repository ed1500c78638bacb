package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;
import org.poreline.logs.LogFile;
import org.poreline.logs.Top;
import org.poreline.logs.WellNames;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Unit;

/** Makes zones of formation tops. Each runs down to its own base, or else to the next top. */
public final class Tops {
    private static final Pattern BASE = Pattern.compile("(?i).*[ _](base|bottom)|(base|bottom)[ _].*");
    private static final Pattern TOP = Pattern.compile("(?i)[ _]top$|^top[ _](of )?");

    private Tops() {}

    /** The wells that a file names. */
    public static List<String> wells(LogFile file) {
        return file.tops().stream()
                .map(Top::well)
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
    }

    /** Replaces a well's zones by those listed under a well's name. A zone whose name stays keeps its overrides. */
    public static ProjectWell add(ProjectWell well, Path path, LogFile file, String listedAs) {
        Remarks remarks = new Remarks(path, file);
        List<Top> tops = WellNames.topsOf(listedAs, file.tops());
        if (tops.isEmpty()) {
            List<String> listed = wells(file);
            throw remarks.refusal("It has no tops for the well " + listedAs + ". It lists "
                    + String.join(", ", listed.subList(0, Math.min(5, listed.size())))
                    + (listed.size() > 5 ? " and " + (listed.size() - 5) + " more." : "."));
        }
        String spelling = tops.get(0).well();
        if (!spelling.isBlank() && !spelling.equals(well.well().name())) {
            remarks.note("The tops listed under " + spelling + " were used.");
        }
        List<Zone> zones = zones(well, tops, remarks);
        if (zones.isEmpty()) {
            throw remarks.refusal("None of its tops gives a zone within the logs. Check their depth unit.");
        }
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

    static ProjectWell addEmbedded(ProjectWell well, List<Top> tops, Remarks remarks) {
        return tops.isEmpty()
                ? well
                : well.withInterpretation(well.interpretation().withZones(zones(well, tops, remarks)));
    }

    private static List<Zone> zones(ProjectWell well, List<Top> listed, Remarks remarks) {
        DepthAxis depth = well.well().depth();
        List<Top> tops = inUnit(listed, Unit.of(well.depthUnit().symbol()), remarks);
        Interpretation made = Interpretation.DEFAULTS;
        List<String> hidden = new ArrayList<>();
        int outside = 0;
        for (int t = 0; t < tops.size(); t++) {
            Top top = tops.get(t);
            if (isBase(top, tops)) {
                continue;
            }
            double next = tops.stream()
                    .skip(t + 1L)
                    .filter(other -> !isBase(other, tops) || other.depth() > top.depth())
                    .mapToDouble(Top::depth)
                    .findFirst()
                    .orElse(Double.isNaN(top.base()) ? depth.base() : top.base());
            double base = top.base() > top.depth() ? Math.min(top.base(), next) : next;
            if (base <= depth.top() || top.depth() >= depth.base()) {
                outside++;
            } else if (base <= top.depth()) {
                hidden.add(top.name());
            } else {
                String name = Zoning.freeName(made, zoneName(top));
                Settings kept =
                        well.interpretation().zone(name).map(Zone::overrides).orElse(Settings.NONE);
                made = made.withZone(new Zone(name, new Interval(top.depth(), base), kept));
            }
        }
        if (outside > 0) {
            remarks.note(outside + " tops give no zone, since they lie outside the logs.");
        }
        if (!hidden.isEmpty()) {
            remarks.note("Of tops at one depth the last names the zone, which leaves out " + String.join(", ", hidden)
                    + ".");
        }
        return made.zones();
    }

    // "Hugin Base" closes Hugin, but "Base Cretaceous" with no such top is a marker that starts a zone.
    private static boolean isBase(Top top, List<Top> all) {
        if (!BASE.matcher(top.name()).matches()) {
            return false;
        }
        String formation = top.name().replaceFirst("(?i)[ _](base|bottom)$|^(base|bottom)[ _](of )?", "");
        return all.stream().anyMatch(other -> zoneName(other).equalsIgnoreCase(formation));
    }

    private static String zoneName(Top top) {
        String name = TOP.matcher(top.name()).replaceFirst("").strip();
        return name.isEmpty() ? "Zone" : name;
    }

    private static List<Top> inUnit(List<Top> tops, Unit wanted, Remarks remarks) {
        Optional<Unit> given = Unit.parse(tops.get(0).unit()).filter(wanted::convertsTo);
        if (given.isEmpty()) {
            remarks.note("The tops state no depth unit, so they are taken to be in " + wanted.symbol()
                    + ", as the well is.");
        }
        return tops.stream()
                .map(top -> {
                    Unit unit =
                            Unit.parse(top.unit()).filter(wanted::convertsTo).orElse(wanted);
                    return new Top(
                            "", top.name(), unit.convert(top.depth(), wanted), unit.convert(top.base(), wanted), "");
                })
                .distinct()
                .sorted(Comparator.comparingDouble(Top::depth))
                .toList();
    }
}
