package org.poreline.app.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.Table;
import org.poreline.logs.Top;
import org.poreline.logs.WellNames;
import org.poreline.well.Identity;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

/**
 * Tells which rows of a table are of one well, by its name, UWI or API number.
 *
 * @param rows the well of each row
 */
record WellRows(List<Key> rows) {
    private static final int MOST_LISTED = 5;

    /** Either is blank where the table does not give it. */
    record Key(String name, String id) {}

    static WellRows ofTops(List<Top> tops) {
        return new WellRows(
                tops.stream().map(top -> new Key(top.well(), top.wellId())).toList());
    }

    /** People write a well's name on its first row only. */
    static WellRows of(Table table) {
        List<Column> texts = table.columns().stream().filter(Column::isText).toList();
        Optional<Column> names = ColumnRole.WELL.in(texts);
        Optional<Column> ids = ColumnRole.WELL_ID.in(texts);
        List<Key> rows = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String name = cell(names, row);
            String id = cell(ids, row);
            rows.add(
                    name.isEmpty() && id.isEmpty() && row > 0
                            ? rows.get(row - 1)
                            : new Key(name.isEmpty() ? id : name, id));
        }
        return new WellRows(rows);
    }

    private static String cell(Optional<Column> column, int row) {
        return column.map(found -> found.texts().get(row)).orElse("");
    }

    static List<String> identifiers(Well well) {
        return Stream.concat(
                        Stream.of(well.identity().uwi()),
                        Stream.of("UWI", "API", "APIN", "UWID")
                                .flatMap(name -> well.identity().item(name).stream())
                                .map(Identity.Item::value))
                .filter(id -> id.matches(".*\\d.*"))
                .toList();
    }

    /** The wells that the table names, each by its identifier too if its name is not enough. */
    List<String> wells() {
        return List.copyOf(listed().keySet());
    }

    /** The same, each with its name and identifier. */
    Map<String, Key> listed() {
        List<Key> keys =
                rows.stream().distinct().filter(key -> !key.name.isBlank()).toList();
        Map<String, Long> namesakes = keys.stream().collect(Collectors.groupingBy(Key::name, Collectors.counting()));
        Map<String, Key> listed = new LinkedHashMap<>();
        keys.forEach(key -> listed.putIfAbsent(
                namesakes.getOrDefault(key.name, 1L) > 1 && !key.id.isBlank() ? key.id : key.name, key));
        return listed;
    }

    /**
     * All rows if the table names no well, and none if it names only others or leaves a doubt.
     *
     * @param listedAs the name or identifier under which the table has the well
     */
    int[] of(Well well, String listedAs) {
        List<Key> keys = rows.stream().distinct().toList();
        List<String> ids = listedAs.equals(well.name()) ? identifiers(well) : List.of(listedAs);
        List<Key> found = keys.stream()
                .filter(key -> Stream.of(key.id, key.name)
                        .anyMatch(text -> ids.stream()
                                .anyMatch(id -> text.matches("\\W*\\d.*") && WellNames.sameIdentifier(id, text))))
                .toList();
        Set<Key> own = new HashSet<>(found);
        List<Key> named = byName(listedAs, keys);
        // The rows of a name are another well's if they carry another number of the same kind.
        List<Key> possible = named.stream()
                .filter(key ->
                        key.id.isBlank() || (found.isEmpty() && ids.stream().noneMatch(id -> isAlike(id, key.id))))
                .toList();
        List<String> rivals =
                possible.stream().map(Key::id).filter(id -> !id.isBlank()).toList();
        if (rivals.stream().allMatch(id -> WellNames.sameIdentifier(id, rivals.get(0)))) {
            own.addAll(possible);
        }
        boolean namesNone = keys.stream().allMatch(key -> key.name.isBlank());
        return IntStream.range(0, rows.size())
                .filter(row -> namesNone || own.contains(rows.get(row)))
                .toArray();
    }

    private static List<Key> byName(String name, List<Key> keys) {
        return WellNames.match(name, keys.stream().map(Key::name).toList())
                .map(spelling -> keys.stream()
                        .filter(key -> WellNames.same(spelling, key.name))
                        .toList())
                .orElseGet(() -> keys.stream()
                        .filter(key -> WellNames.same(name, key.id))
                        .toList());
    }

    /** Whether both are API numbers, or both Canadian UWIs, so that a difference between them means something. */
    static boolean isAlike(String one, String other) {
        return Stream.of("\\d{9,14}", "\\w{11,13}[WE]\\d{2,3}")
                .anyMatch(form -> Stream.of(one, other)
                        .allMatch(id -> id.replaceAll("\\W", "").matches(form)));
    }

    /** As {@link #of(Well, String)}, but says what was done, and refuses a table that has nothing of the well. */
    int[] take(Well well, String listedAs, String what, Remarks remarks) {
        int[] own = of(well, listedAs);
        List<String> wells = wells();
        if (own.length == 0 && !rows.isEmpty()) {
            throw remarks.refusal(
                    InvalidInputException.Kind.WELL,
                    "It has no " + what + " that are surely of the well " + listedAs + ". It lists "
                            + String.join(", ", wells.subList(0, Math.min(MOST_LISTED, wells.size())))
                            + (wells.size() > MOST_LISTED ? " and " + (wells.size() - MOST_LISTED) + " more." : "."));
        }
        String spelling = own.length == 0 ? "" : rows.get(own[0]).name;
        if (own.length < rows.size()) {
            remarks.note("The file lists several wells; only the " + what + " of " + spelling + " were taken.");
        } else if (!spelling.isBlank() && !spelling.equals(well.name())) {
            remarks.note("The " + what + " listed under " + spelling + " were used.");
        }
        return own;
    }
}
