package org.poreline.app.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.poreline.app.Version;
import org.poreline.app.project.SourceFile;
import org.poreline.app.tables.ParameterTable;
import org.poreline.interpretation.Zone;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.path.internal.Headers;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** The header of an exported log: the well's own items, and the inputs, picks, zones and parameters for people to read. */
final class ExportHeader {
    private static final Set<String> OF_THE_DATA = Set.of("STRT", "STOP", "STEP", "NULL", "WELL");

    private ExportHeader() {}

    static List<HeaderSection> of(Result result, List<SourceFile> sources, DepthUnit unit) {
        Identity identity = result.well().identity();
        List<HeaderItem> well = new ArrayList<>();
        well.add(new HeaderItem("WELL", "", identity.name(), "Well"));
        sources.stream()
                .limit(1)
                .flatMap(source -> source.header().stream())
                .filter(section -> section.title().equalsIgnoreCase(HeaderSection.WELL))
                .flatMap(section -> section.items().stream())
                .filter(item -> !OF_THE_DATA.contains(item.name().toUpperCase(Locale.ROOT)))
                .forEach(well::add);
        // The file's own items stay as they were written, unless the user has corrected them.
        Well asRead = Headers.describe(result.well(), identity.header(), note -> {}, warning -> {});
        set(well, "UWI", identity.uwi(), asRead.identity().uwi(), "Unique well identifier");
        set(well, "FLD", identity.field(), asRead.identity().field(), "Field");
        set(well, "COMP", identity.company(), asRead.identity().company(), "Company");
        set(well, "LOC", identity.location(), asRead.identity().location(), "Location");
        Datum datum = result.well().datum();
        if (Double.compare(datum.elevation(), asRead.datum().elevation()) != 0
                || Double.compare(datum.ground(), asRead.datum().ground()) != 0) {
            well.removeIf(item -> Headers.statesHeight(item.name()));
        }
        set(well, "DREF", datum.reference(), "", "Depth reference");
        setHeight(well, "EREF", datum.elevation(), unit, "Elevation of the depth reference above sea level");
        setHeight(well, "EGL", datum.ground(), unit, "Elevation of the ground or seabed above sea level");
        return List.of(
                new HeaderSection(HeaderSection.WELL, well),
                new HeaderSection(HeaderSection.PARAMETER, parameters(result, sources, unit)));
    }

    private static void set(List<HeaderItem> items, String name, String value, String asRead, String description) {
        boolean isThere = items.stream().anyMatch(item -> item.value().strip().equals(value));
        if (!value.equals(asRead) || (!value.isEmpty() && !isThere)) {
            items.removeIf(item -> item.name().equalsIgnoreCase(name));
            items.add(new HeaderItem(name, "", value, description));
        }
    }

    private static void setHeight(
            List<HeaderItem> items, String name, double metres, DepthUnit unit, String description) {
        if (!Double.isNaN(metres)) {
            items.removeIf(item -> item.name().equalsIgnoreCase(name));
            items.add(new HeaderItem(name, unit.symbol(), Statistics.text(metres / unit.metres(), 8), description));
        }
    }

    private static List<HeaderItem> parameters(Result result, List<SourceFile> sources, DepthUnit unit) {
        List<HeaderItem> items = new ArrayList<>();
        items.add(new HeaderItem("PROGRAM", "", Version.NAME, "Made these curves"));
        for (int s = 0; s < sources.size(); s++) {
            SourceFile source = sources.get(s);
            items.add(new HeaderItem(
                    "INPUT" + (s + 1),
                    "",
                    source.name(),
                    source.format() + (source.checksum().isEmpty() ? "" : ", SHA-256 " + source.checksum())));
        }
        var shown = result.interpretation().converted(result.well().depth().unit(), unit);
        for (int p = 0; p < shown.picks().size(); p++) {
            addInterval(items, "WATER" + (p + 1), shown.picks().get(p), unit, "water pick " + (p + 1));
        }
        List<String> zoneNames = shown.zones().stream().map(Zone::name).toList();
        for (int z = 0; z < zoneNames.size(); z++) {
            addInterval(items, "ZONE" + (z + 1), shown.zones().get(z).interval(), unit, zoneNames.get(z));
        }
        for (ParameterTable.Row row : ParameterTable.rows(result)) {
            String name = row.parameter().key().toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
            String value = row.setting().value().replace(Parameter.CURVE_PREFIX, "curve ");
            String description = row.parameter().label() + ", " + row.origin();
            if (row.zones().isEmpty()) {
                items.add(new HeaderItem(name, asciiUnit(row.parameter().unit()), value, description));
            }
            for (String zone : row.zones()) {
                items.add(new HeaderItem(
                        name + "_ZONE" + (zoneNames.indexOf(zone) + 1),
                        asciiUnit(row.parameter().unit()),
                        value,
                        description + " (" + zone + ")"));
            }
        }
        return items;
    }

    private static void addInterval(
            List<HeaderItem> items, String name, Interval interval, DepthUnit unit, String what) {
        items.add(new HeaderItem(name + "_TOP", unit.symbol(), Statistics.text(interval.top(), 9), "Top of " + what));
        items.add(
                new HeaderItem(name + "_BASE", unit.symbol(), Statistics.text(interval.base(), 9), "Base of " + what));
    }

    /** A unit as older programs can read it: plain ASCII with no space. */
    static String asciiUnit(String unit) {
        return unit.replace("°", "deg")
                .replace("²", "2")
                .replace("³", "3")
                .replace("·", ".")
                .replace("µ", "u")
                .replace(" ", "");
    }
}
