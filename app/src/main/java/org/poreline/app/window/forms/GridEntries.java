package org.poreline.app.window.forms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.engine.internal.AllParameters;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Parameter;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.InvalidInputException;

/** Values for cells of the grid of zones and parameters, typed or pasted. They are taken all together or not at all. */
final class GridEntries {
    static final String WHOLE_WELL = "Whole well";
    static final String CORNER = "Zone";
    private static final int FAULTS_NAMED = 6;

    /** A cell: a zone, or with none the well, and a parameter. */
    record Place(Optional<String> zone, Parameter parameter) {
        @Override
        public String toString() {
            return zone.orElse(WHOLE_WELL) + ", " + parameter.key();
        }
    }

    private final Map<Place, String> values = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    /** A value as it is copied. One that is not the cell's own is in brackets, so that pasting it back does not set it. */
    static String copied(ShownSetting shown) {
        String value = shown.setting().value();
        return shown.source() == ShownSetting.Source.OWN || value.isEmpty() ? value : "[" + value + "]";
    }

    /**
     * Reads a block from a spreadsheet. Headings that name zones or parameters say where its values go. Where it has
     * none, it starts at the first selected cell, and a single value fills all that are selected.
     */
    static GridEntries pasted(
            String text, List<Optional<String>> zones, List<Parameter> parameters, List<Place> selected) {
        List<List<String>> block = text.lines()
                .map(line -> Stream.of(line.split("\t", -1))
                        .map(GridEntries::unquoted)
                        .toList())
                .toList();
        GridEntries entries = new GridEntries();
        if (block.isEmpty()) {
            entries.faults.add("The clipboard holds no text.");
        } else if (block.size() == 1 && block.get(0).size() == 1 && !selected.isEmpty()) {
            selected.forEach(place -> entries.put(place, block.get(0).get(0)));
        } else {
            boolean hasZonesAcross = block.get(0).stream()
                            .skip(1)
                            .anyMatch(cell -> zoneNamed(cell, zones).isPresent())
                    && block.stream()
                            .skip(1)
                            .anyMatch(row -> parameterNamed(row.get(0)).isPresent());
            entries.putBlock(
                    hasZonesAcross ? transposed(block) : block,
                    zones,
                    parameters,
                    selected.stream().findFirst());
        }
        return entries;
    }

    private void putBlock(
            List<List<String>> block, List<Optional<String>> zones, List<Parameter> parameters, Optional<Place> start) {
        List<String> first = block.get(0);
        // A zone may be named 2, so numbers are taken for names only under the heading of the zones.
        int skipped = first.get(0).equalsIgnoreCase(CORNER)
                        || block.stream()
                                .anyMatch(row -> !isNumber(row.get(0))
                                        && zoneNamed(row.get(0), zones).isPresent())
                ? 1
                : 0;
        // A choice may read like the name of a parameter, but a row of headings holds no number.
        boolean hasHeadings = first.stream()
                        .skip(skipped)
                        .anyMatch(cell -> parameterNamed(cell).isPresent())
                && first.stream().skip(skipped).noneMatch(GridEntries::isNumber)
                && block.size() > 1;
        if (start.isEmpty() && !(hasHeadings && skipped == 1)) {
            faults.add(
                    "Select the cell to start at, or copy the names of the zones and the parameters with the values.");
            return;
        }
        int width = block.stream().mapToInt(List::size).max().orElseThrow();
        int firstColumn =
                start.map(place -> parameters.indexOf(place.parameter)).orElse(0);
        int firstRow = start.map(place -> zones.indexOf(place.zone)).orElse(0);
        List<Optional<Parameter>> columns = IntStream.range(skipped, width)
                .mapToObj(c -> hasHeadings
                        ? noting(
                                parameterNamed(cell(first, c)),
                                "The heading \"" + cell(first, c) + "\" is not a parameter.")
                        : noting(
                                item(parameters, firstColumn + c - skipped),
                                "The block is wider than the columns from the selected cell on."))
                .toList();
        List<List<String>> rows = block.subList(hasHeadings ? 1 : 0, block.size());
        for (int r = 0; r < rows.size(); r++) {
            List<String> row = rows.get(r);
            if (skipped == 1 && row.stream().allMatch(String::isEmpty)) {
                continue;
            }
            Optional<Optional<String>> zone = skipped == 1
                    ? noting(zoneNamed(row.get(0), zones), "The well has no zone \"" + row.get(0) + "\".")
                    : noting(
                            item(zones, firstRow + r),
                            "The block has more rows than there are from the selected cell down.");
            for (int c = 0; c < columns.size() && zone.isPresent(); c++) {
                String value = cell(row, c + skipped);
                columns.get(c).ifPresent(parameter -> put(new Place(zone.orElseThrow(), parameter), value));
            }
        }
    }

    /** A blank, or a value in brackets, removes the cell's own setting. */
    void put(Place place, String text) {
        String typed = text.strip();
        try {
            String value = typed.isEmpty() || typed.matches("\\[.*]")
                    ? ""
                    : place.parameter.check(asTyped(place.parameter, typed));
            if (!value.isEmpty() && place.zone.isPresent() && PathParameters.OF_ONE_WELL.contains(place.parameter)) {
                faults.add(place + ": it can be set only for the whole well.");
            } else if (!values.getOrDefault(place, value).equals(value)) {
                faults.add(place + ": it is given twice, with different values.");
            } else {
                values.put(place, value);
            }
        } catch (InvalidInputException refusal) {
            faults.add(place.zone.orElse(WHOLE_WELL) + ": " + refusal.getMessage());
        }
    }

    // Spreadsheets copy numbers as they show them. 50,000 could be either of two numbers, so it is left to be refused.
    private static String asTyped(Parameter parameter, String text) {
        if (!parameter.isNumeric()) {
            return text;
        }
        String number = text.matches("[-+]?\\d+,\\d+ ?%?") && !text.matches("[-+]?[1-9]\\d{0,2},\\d{3}")
                ? text.replace(',', '.')
                : text;
        return parameter.unit().equals("v/v") && number.matches("\\d+(\\.\\d+)? ?%")
                ? new BigDecimal(number.replace("%", "").strip())
                        .movePointLeft(2)
                        .toPlainString()
                : number;
    }

    /** Why the values cannot be taken, cell by cell; blank if they can. */
    String refusal() {
        List<String> distinct = faults.stream().distinct().toList();
        return distinct.stream().limit(FAULTS_NAMED).collect(Collectors.joining("\n"))
                + (distinct.size() > FAULTS_NAMED
                        ? "\nThere are " + (distinct.size() - FAULTS_NAMED) + " more faults."
                        : "");
    }

    Map<Place, String> values() {
        return values;
    }

    Interpretation applyTo(Interpretation before) {
        Interpretation after = before;
        for (Map.Entry<Place, String> entry : values.entrySet()) {
            after = after.with(entry.getKey().zone, entry.getKey().parameter.key(), entry.getValue());
        }
        return after;
    }

    private <T> Optional<T> noting(Optional<T> found, String otherwise) {
        if (found.isEmpty()) {
            faults.add(otherwise);
        }
        return found;
    }

    private static <T> Optional<T> item(List<T> all, int index) {
        return all.stream().skip(index).findFirst();
    }

    private static String cell(List<String> row, int index) {
        return index < row.size() ? row.get(index) : "";
    }

    private static boolean isNumber(String cell) {
        return cell.matches("\\[?[-+]?[\\d.,]+ ?%?]?");
    }

    private static String unquoted(String cell) {
        String text = cell.replace('\u00a0', ' ').strip();
        return text.matches("\".*\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : text.replaceFirst("^'", "");
    }

    private static List<List<String>> transposed(List<List<String>> block) {
        return IntStream.range(0, block.stream().mapToInt(List::size).max().orElseThrow())
                .mapToObj(c -> block.stream().map(row -> cell(row, c)).toList())
                .toList();
    }

    private static Optional<Optional<String>> zoneNamed(String name, List<Optional<String>> zones) {
        return Stream.concat(
                        zones.stream().filter(zone -> zone.equals(Optional.of(name))),
                        zones.stream()
                                .filter(zone -> zone.orElse(WHOLE_WELL).equalsIgnoreCase(name.replaceAll("\\s+", " "))))
                .findFirst();
    }

    // A unit in the heading must be the parameter's own, since nothing is converted.
    private static Optional<Parameter> parameterNamed(String heading) {
        List<Parameter> all = AllParameters.stream().toList();
        return Stream.concat(
                        all.stream().filter(parameter -> isNamed(heading, parameter.key(), parameter)),
                        all.stream().filter(parameter -> isNamed(heading, parameter.label(), parameter)))
                .findFirst();
    }

    private static boolean isNamed(String heading, String name, Parameter parameter) {
        return Stream.of(name, name + " (" + parameter.unit() + ")", name + " [" + parameter.unit() + "]")
                .anyMatch(heading::equalsIgnoreCase);
    }
}
