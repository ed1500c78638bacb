package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.LogFile;
import org.poreline.logs.SurveyColumn;
import org.poreline.logs.Table;

/** How surveys label their columns. */
public final class SurveyHeadings {
    private static final String NORTH_KIND = "(GRID|TRUE|GN|TN|G|T|MAG(NETIC)?|CORR(ECTED)?)?";
    private static final String AZIMUTH =
            "(HOLE|WELL|DRIFT)?(AZ|AZI|AZIM|AZM|AZIMUTH?[OE]?|HAZI|HAZ|DAZI?|DIR|DIRECTION|BEARING|RETNING|АЗИМУТ.*|方位角?)";
    private static final String LENGTH = "M|METRES?|METERS?|М|FT|USFT|FTUS|F|FEET|FOOT";
    private static final Pattern UNIT = Pattern.compile("(" + LENGTH
            + ")(?:MD|AH|TVD|TVDSS|SS|MSL)?(?:B?R?KB|B?RT|B?DF)?|(RAD(?:IANS?)?)|DEG(?:REES?|S)?|DEGA|GRAD|ГРАД");
    private static final Pattern FILLER = Pattern.compile("B?R?KB|BRT|BDF|FROM|BELOW|SURVEY");

    // For each column, patterns of its headings with only their letters, the surest first.
    private static final Map<SurveyColumn, List<Pattern>> HEADINGS = new EnumMap<>(Map.of(
            SurveyColumn.MD,
                    patterns(
                            "MD(R?KB|RT|DF|M|FT)?|M(EAS(URED)?)?DEPTH|DEPTHMD|MDDEPTH|AHD|AHDEPTH|ALONGHOLE(DEPTH)?|ГЛУБИНАПОСТВОЛУ",
                            "DEPT|DEPTH|TDEP|MEASURED|DYBDE|DIEPTE|TEUFE|PROFONDEUR|PROFUNDIDADE?|PROF|ГЛУБИНА|井深|测深"),
            SurveyColumn.INC,
                    patterns(
                            "(HOLE|WELL)?(INC|INCL|INCLIN|INCLINATION|INCLINACI[OÓ]N|INCLINA[CÇ][AÃ]O|INCLINAISON|INKLINASJON|NEIGUNG|DEVI|DEV|DEVIATION|SDEV|DRIFT)(ANGLE)?|ЗЕНИТ.*|井斜角?",
                            "(HOLE)?ANGLE|УГОЛ"),
            SurveyColumn.AZI,
                    patterns(
                            "(GRID|G)" + AZIMUTH + "|" + AZIMUTH + "(GRID|GN|G)(NORTH)?",
                            AZIMUTH,
                            "TRUE" + AZIMUTH + "|" + AZIMUTH + "(TRUE|TN)(NORTH)?",
                            NORTH_KIND + AZIMUTH + NORTH_KIND + "(NORTH|ANGLE)?"),
            SurveyColumn.TVD,
                    patterns(
                            "TVD(R?KB|RT|DF|BRT|M|FT)?|(TRUE)?VERT(ICAL)?DEPTH|TVDEPTH|DEPTHTVD|TRUEVERTICAL|ГЛУБИНАПОВЕРТИКАЛИ|垂深"),
            SurveyColumn.TVDSS, patterns("TVD(SS|MSL|SUBSEA)|SSTVD|SUBSEA(DEPTH|TVD)?|АБС.*", "Z|ELEV(ATION)?"),
            SurveyColumn.NORTH,
                    patterns(
                            "(LOCAL)?(NS|NORTH(SOUTH)?|N|DY|DN|DISPNS?)(OFFSET)?|(Y|NS)OFFSET(NS)?|OFFSET(Y|NS?|NORTH)",
                            "(MAP|GRID|UTM)?(NORTHINGS?|Y(COORD(INATE)?)?|NS|N|NORTH)"),
            SurveyColumn.EAST,
                    patterns(
                            "(LOCAL)?(EW|EAST(WEST)?|E|DX|DE|DISPEW?)(OFFSET)?|(X|EW)OFFSET(EW)?|OFFSET(X|EW?|EAST)",
                            "(MAP|GRID|UTM)?(EASTINGS?|X(COORD(INATE)?)?|EW|E|EAST)"),
            SurveyColumn.WELL, patterns("WELLBORE(NAME)?", "WELL(NAME)?")));

    private SurveyHeadings() {}

    private static List<Pattern> patterns(String... texts) {
        return Stream.of(texts).map(Pattern::compile).toList();
    }

    private static List<String> words(String label) {
        return Stream.of(label.toUpperCase(Locale.ROOT).split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Which of the labels is each column. */
    public static Map<SurveyColumn, Integer> match(List<String> labels) {
        List<String> names = labels.stream().map(SurveyHeadings::name).toList();
        Map<SurveyColumn, Integer> found = new EnumMap<>(SurveyColumn.class);
        HEADINGS.forEach((column, patterns) -> patterns.stream()
                .flatMap(pattern -> IntStream.range(0, names.size())
                        .boxed()
                        .filter(k -> pattern.matcher(names.get(k)).matches()))
                .findFirst()
                .ifPresent(k -> found.put(column, k)));
        return found;
    }

    /** The columns of {@link #match}, and any map coordinates that stand beside offsets. No station needs those. */
    public static Map<SurveyColumn, Integer> withMapCoordinates(Map<SurveyColumn, Integer> found, List<String> labels) {
        Map<SurveyColumn, Integer> all = new EnumMap<>(SurveyColumn.class);
        all.putAll(found);
        Map.of(SurveyColumn.NORTHING, SurveyColumn.NORTH, SurveyColumn.EASTING, SurveyColumn.EAST)
                .forEach((onMap, offset) -> IntStream.range(0, labels.size())
                        .filter(k -> !found.containsValue(k)
                                && Objects.requireNonNull(HEADINGS.get(offset))
                                        .get(1)
                                        .matcher(name(labels.get(k)))
                                        .matches())
                        .findFirst()
                        .ifPresent(k -> all.put(onMap, k)));
        return all;
    }

    // The label's letters, less those of a unit or a depth reference after its first word.
    private static String name(String label) {
        List<String> words = words(label);
        boolean isSubsea = words.stream().anyMatch(word -> word.matches("(" + LENGTH + ")(TVD)?(SS|MSL)"));
        String name = IntStream.range(0, words.size())
                .filter(k -> !FILLER.matcher(words.get(k)).matches()
                        && (k == 0 || !UNIT.matcher(words.get(k)).matches()))
                .mapToObj(words::get)
                .collect(Collectors.joining());
        return isSubsea && name.matches("TVD|DEPTH") ? "TVDSS" : name;
    }

    /** The unit that a label states: m, ft, rad, or blank. */
    public static String unit(String label) {
        for (String word : words(label).stream().skip(1).toList()) {
            Matcher unit = UNIT.matcher(word);
            if (unit.matches()) {
                return unit.group(2) != null
                        ? "rad"
                        : unit.group(1) == null ? "" : unit.group(1).matches("[MМ].*") ? "m" : "ft";
            }
        }
        return label.matches("(?i)(MD|TVD)(M|FT)")
                ? label.toLowerCase(Locale.ROOT).replaceFirst("md|tvd", "")
                : "";
    }

    /** Whether a hole can be traced from these columns. */
    public static boolean suffice(Map<SurveyColumn, Integer> found) {
        boolean hasVertical = found.containsKey(SurveyColumn.TVD) || found.containsKey(SurveyColumn.TVDSS);
        return found.containsKey(SurveyColumn.MD)
                ? hasVertical || found.containsKey(SurveyColumn.INC)
                : hasVertical && found.containsKey(SurveyColumn.NORTH) && found.containsKey(SurveyColumn.EAST);
    }

    /** The file with its survey as its only table, from a format whose columns are already read. */
    static LogFile of(LogFile file) {
        Table survey = Stream.concat(
                        file.tables().stream(), file.logs().stream().map(log -> new Table(log.name(), log.columns())))
                .flatMap(table -> named(table).stream())
                .max(Comparator.comparingInt(table -> (int) Stream.of(SurveyColumn.values())
                        .filter(column -> column.in(table).isPresent())
                        .count()))
                .orElseThrow(() -> new Refusal(needs()));
        return new LogFile(
                file.format(),
                file.logs(),
                file.mainIndex(),
                List.of(),
                List.of(survey),
                file.other(),
                file.findings());
    }

    /** What a file lacks that is no survey. */
    public static String needs() {
        return "No survey was found in it. A survey needs columns of measured depth, inclination and azimuth, or of measured depth, TVD, north and east.";
    }

    private static Optional<Table> named(Table table) {
        List<String> labels = table.columns().stream()
                .map(column -> column.name() + " " + column.unit())
                .toList();
        Map<SurveyColumn, Integer> found = withMapCoordinates(match(labels), labels);
        List<Column> columns = new ArrayList<>(table.columns());
        found.forEach((column, k) -> columns.set(
                k,
                columns.get(k)
                        .withHeading(new HeaderItem(
                                column.name(),
                                unit(labels.get(k)).isEmpty() ? columns.get(k).unit() : unit(labels.get(k)),
                                "",
                                table.columns().get(k).name()))));
        return suffice(found) ? Optional.of(new Table(table.name(), columns)) : Optional.empty();
    }
}
