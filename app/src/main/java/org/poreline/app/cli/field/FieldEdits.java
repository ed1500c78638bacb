package org.poreline.app.cli.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.field.PanelTemplates;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.field.internal.MapCoordinates;
import org.poreline.field.internal.TopEdits;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.logs.WellNames;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Option;

/** The options of the field command that change the project: its tops, its locations and its panel's choices. */
final class FieldEdits {

    private static final String NUMBER = "\\s*([-+]?\\d+(?:\\.\\d*)?)\\s*";
    private static final Pattern TOP = Pattern.compile("([^=]+)=([^=]+)=" + NUMBER);
    private static final Pattern LOCATION = Pattern.compile("([^=]+)=" + NUMBER + "," + NUMBER + "(m|ft)?");

    @Option(
            names = "--wells",
            paramLabel = "NAME",
            split = ",",
            description = "The wells of the panel and the comparisons, from left to right.")
    private List<String> wells = new ArrayList<>();

    @Option(names = "--flatten", paramLabel = "ZONE", description = "Flatten the panel on the top of this zone.")
    private @Nullable String flatten;

    @Option(names = "--tvdss", description = "Draw the panel on TVDSS, even if the project flattens it.")
    private boolean isSubsea;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description = "The panel's tracks: correlation, gamma-ray, a template of one well, or a template file.")
    private @Nullable String template;

    @Option(
            names = "--depth",
            paramLabel = "TOP:BASE",
            description = "The panel's depths: TVDSS, or below the flattened top, as in --depth=-30:120.")
    private @Nullable Interval depths;

    @Option(names = "--scale", paramLabel = "N", description = "Its depth scale: 500 for 1:500.")
    private @Nullable Double scale;

    @Option(names = "--top", paramLabel = "WELL=ZONE=MD", description = "Add or move a top; repeatable.")
    private List<String> tops = new ArrayList<>();

    @Option(
            names = "--location",
            paramLabel = "WELL=X,Y",
            description = "A wellhead's easting and northing in metres, or with ft after them; repeatable.")
    private List<String> locations = new ArrayList<>();

    boolean hasTwoDatums() {
        return isSubsea && flatten != null;
    }

    Project applyTo(Project opened) {
        Project project = opened;
        for (String top : tops) {
            Matcher parts = parts(TOP, top, "WELL=ZONE=MD, such as \"A-1=Hugin=3821.5\"");
            int place = place(project, parts.group(1));
            ProjectWell well = project.wells().get(place);
            project = project.withWell(
                    place,
                    well.withInterpretation(TopEdits.set(
                            well.interpretation(),
                            well.well().depth(),
                            parts.group(2).strip(),
                            Double.parseDouble(parts.group(3)),
                            project.field())));
        }
        for (String location : locations) {
            Matcher parts = parts(LOCATION, location, "WELL=X,Y, such as \"A-1=435050,6478570\"");
            int place = place(project, parts.group(1));
            ProjectWell well = project.wells().get(place);
            MapCoordinates wellhead = new MapCoordinates(
                    Double.parseDouble(parts.group(2)),
                    Double.parseDouble(parts.group(3)),
                    MapCoordinates.unit(parts.group(4) == null ? "m" : parts.group(4)));
            project = project.withWell(
                    place,
                    well.withWell(well.well()
                            .withIdentity(wellhead.writtenInto(well.well().identity()))));
        }
        return project.withPanel(setup(project));
    }

    private PanelSetup setup(Project project) {
        PanelSetup setup = project.panel();
        if (!wells.isEmpty()) {
            setup = setup.withWells(
                    wells.stream().map(name -> place(project, name)).toList());
        }
        if (isSubsea) {
            setup = setup.withFlattening(Optional.empty());
        } else if (flatten != null) {
            setup = setup.withFlattening(Optional.of(zone(
                    ZoneOrder.ofWells(setup.chosenFrom(project.wells()).stream()
                            .map(ProjectWell::interpretation)
                            .toList()),
                    flatten)));
        }
        if (template != null) {
            setup = setup.withLayout(Optional.of(PanelTemplates.named(template)));
        }
        return setup.withPrint(
                depths == null ? setup.depths() : Optional.of(depths),
                scale == null ? setup.scale() : OptionalDouble.of(scale));
    }

    /** The zone of that name, or else the only one whose name starts so, as "Hugin" does for "Hugin Fm.". */
    static String zone(List<String> zones, String name) {
        List<String> starting = zones.stream()
                .filter(zone -> zone.regionMatches(true, 0, name, 0, name.length()))
                .toList();
        return starting.stream()
                .filter(zone -> starting.size() == 1 || ZoneOrder.same(zone, name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        starting.isEmpty()
                                ? "These wells have no zone " + name + ". "
                                        + (zones.isEmpty()
                                                ? "Import their tops first."
                                                : "Their zones are " + String.join(", ", zones) + ".")
                                : name + " could mean " + String.join(" or ", starting) + ". Give the whole name."));
    }

    private static Matcher parts(Pattern pattern, String text, String form) {
        Matcher parts = pattern.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException("\"" + text + "\" is not " + form + ".");
        }
        return parts;
    }

    private static int place(Project project, String name) {
        List<String> names =
                project.wells().stream().map(well -> well.well().name()).toList();
        String found = names.contains(name.strip())
                ? name.strip()
                : WellNames.match(name, names)
                        .orElseThrow(() -> new InvalidInputException("The project has no well " + name
                                + ". Its wells are " + String.join(", ", names) + "."));
        if (IntStream.range(0, names.size())
                        .filter(k -> names.get(k).equals(found))
                        .count()
                > 1) {
            throw new InvalidInputException("The project has several wells named " + found + ". Rename one first.");
        }
        return names.indexOf(found);
    }
}
