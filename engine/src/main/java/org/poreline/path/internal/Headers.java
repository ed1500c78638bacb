package org.poreline.path.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/** Reads a well's identity and datum from the items of a log's header. */
public final class Headers {
    private static final Pattern HEIGHT =
            Pattern.compile("([-+]?\\d+(?:,\\d{3}(?!\\d))?(?:[.,]\\d*)?(?:[eE][-+]?\\d+)?)\\s*('|[a-zA-Z]*).*");
    private static final Pattern NOTHING = Pattern.compile("(?i)|n/?a|none|null|unknown|unkn?|-+|-9{3,}(\\.\\d*)?");
    private static final String[] KELLY_BUSHING = {"EKB", "KB", "KBE", "KBEL", "ELKB", "ELEV_KB", "KB_ELEV", "RKB"};
    private static final String[] DRILL_FLOOR = {"EDF", "DF", "DFE", "ELDF", "ELEV_DF", "DF_ELEV", "ERT", "RTE"};
    private static final String[] GROUND = {"EGL", "GL", "GLE", "ELGL", "ELEV_GL", "GL_ELEV", "GRELEV"};
    private static final String[] WATER_DEPTH = {"WD", "WDEP", "WATER_DEPTH", "WATERDEPTH"};
    // No rig floor on land stands this far above its ground.
    private static final double HIGHEST_LAND_RIG_METRES = 40;

    private final Identity identity;
    private final DepthUnit unit;
    private final List<String> used = new ArrayList<>();
    private boolean isUnitAssumed;

    private Headers(Identity identity, DepthUnit unit) {
        this.identity = identity;
        this.unit = unit;
    }

    /** The well with the identity and datum that a header states. Each thing that is taken or doubted is a sentence. */
    public static Well describe(
            Well well, List<Identity.Item> header, Consumer<String> notes, Consumer<String> warnings) {
        Identity identity = identity(well.name(), header);
        return well.withIdentity(identity)
                .withDatum(new Headers(identity, well.depth().unit()).datum(notes, warnings));
    }

    private static Identity identity(String name, List<Identity.Item> header) {
        Identity items = new Identity(name, "", "", "", "", header);
        return new Identity(
                name,
                text(items, "UWI", "UWID", "API", "APIN"),
                text(items, "FLD", "FIELD", "FN"),
                text(items, "COMP", "COMPANY", "CN", "OPERATOR"),
                text(items, "LOC", "LOCATION", "FL"),
                header);
    }

    private static String text(Identity items, String... names) {
        return Stream.of(names)
                .flatMap(name -> items.item(name).stream())
                .map(item -> item.value().strip())
                .filter(value -> !NOTHING.matcher(value).matches())
                .findFirst()
                .orElse("");
    }

    /** Whether an item of that name gives one of the heights of a datum. */
    public static boolean statesHeight(String name) {
        return Stream.of(KELLY_BUSHING, DRILL_FLOOR, GROUND, WATER_DEPTH, new String[] {
                    "EREF", "ELZ", "APD", "EPD", "ELEV", "ELEVATION"
                })
                .flatMap(Stream::of)
                .anyMatch(name::equalsIgnoreCase);
    }

    /** KB, DF, GL or MSL for the usual ways to write them; otherwise blank. */
    public static String reference(String text) {
        String word = text.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
        if (word.matches("R?KB|KELL.*")) {
            return "KB";
        }
        if (word.matches("DF|RT|MR|RF|(DRILL|DERRICK|RIG).*|ROTARY.*")) {
            return "DF";
        }
        return word.matches("GL|GR|GROUND.*") ? "GL" : word.matches("MSL|SL|NM|LAT|NAP|(MEAN)?SEALEVEL") ? "MSL" : "";
    }

    private Datum datum(Consumer<String> notes, Consumer<String> warnings) {
        String reference = reference(text(identity, "DREF", "LMF", "DMF", "ELEV_TYPE"));
        String permanent = reference(text(identity, "PDAT"));
        double elevation = first(
                () -> height("EREF", "ELZ"),
                () -> switch (reference) {
                    case "KB" -> height(KELLY_BUSHING);
                    case "DF" -> height(DRILL_FLOOR);
                    case "GL" -> height(GROUND);
                    case "MSL" -> 0;
                    default -> Double.NaN;
                },
                () -> height("APD")
                        + first(
                                () -> height("EPD"),
                                () -> permanent.equals("MSL")
                                        ? 0
                                        : permanent.equals("GL") ? height(GROUND) : Double.NaN),
                () -> height(KELLY_BUSHING),
                () -> height(DRILL_FLOOR),
                () -> height("ELEV", "ELEVATION"));
        double ground = first(
                () -> height(GROUND),
                () -> -Math.abs(height(WATER_DEPTH)),
                () -> permanent.equals("GL")
                        ? first(() -> height("EPD"), () -> elevation - height("APD"))
                        : Double.NaN);
        if (ground > elevation + 1 || (ground > 0 && elevation - ground > HIGHEST_LAND_RIG_METRES)) {
            warnings.accept("The header puts the depth reference at " + Statistics.text(elevation, 5)
                    + " m and the ground at " + Statistics.text(ground, 5)
                    + " m, which cannot both be right. The ground was left out; check the datum.");
            ground = Double.NaN;
        }
        Datum datum = new Datum(reference, elevation, ground);
        if (!used.isEmpty()) {
            notes.accept("From the header ("
                    + String.join(", ", used.stream().distinct().toList()) + "): " + sentence(datum)
                    + (isUnitAssumed
                            ? " No unit is stated, so the heights were read in " + unit.symbol()
                                    + ", as the depths are."
                            : ""));
        }
        return datum;
    }

    /** What is known of a datum, as a sentence that starts in lower case. */
    public static String sentence(Datum datum) {
        List<String> parts = new ArrayList<>();
        if (datum.hasElevation()) {
            parts.add("the depth reference" + (datum.reference().isEmpty() ? "" : " (" + datum.reference() + ")")
                    + " is " + aboveSea(datum.elevation()));
        }
        if (datum.hasGround()) {
            parts.add("the ground or seabed is " + aboveSea(datum.ground()));
        }
        return parts.isEmpty() ? "the datum is not known." : String.join(", and ", parts) + ".";
    }

    private static String aboveSea(double metres) {
        return Statistics.text(Math.round(Math.abs(metres) * 100) / 100.0, 7) + " m " + (metres < 0 ? "below" : "above")
                + " sea level";
    }

    private double first(DoubleSupplier... ways) {
        for (DoubleSupplier way : ways) {
            int known = used.size();
            boolean wasAssumed = isUnitAssumed;
            double value = way.getAsDouble();
            if (!Double.isNaN(value)) {
                return value;
            }
            used.subList(known, used.size()).clear();
            isUnitAssumed = wasAssumed;
        }
        return Double.NaN;
    }

    // In metres. Programs write 0 for a height that nobody entered, so 0 counts as absent.
    private double height(String... names) {
        for (String name : names) {
            String text = text(identity, name);
            Matcher found = HEIGHT.matcher(text);
            if (found.matches()) {
                double value = Double.parseDouble(found.group(1)
                        .replaceFirst("^([-+]?\\d),(?=\\d{3}$)|,(?=\\d{3}[.,])", "$1")
                        .replace(',', '.'));
                Optional<Unit> stated = Stream.of(
                                found.group(2).replace("'", "ft"),
                                identity.item(name).orElseThrow().unit())
                        .flatMap(spelling -> Unit.parse(spelling).stream())
                        .filter(Unit.of("m")::convertsTo)
                        .findFirst();
                double metres = stated.orElse(Unit.of(unit.symbol())).convert(value, Unit.of("m"));
                if (metres != 0 && metres >= PathParameters.GROUND.min() && metres <= PathParameters.GROUND.max()) {
                    used.add(name);
                    isUnitAssumed |= stated.isEmpty();
                    return metres;
                }
            }
        }
        return Double.NaN;
    }
}
