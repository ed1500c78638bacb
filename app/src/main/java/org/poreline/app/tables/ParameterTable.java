package org.poreline.app.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.poreline.engine.Engine;
import org.poreline.method.MethodInfo;
import org.poreline.method.Note;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.method.Setting;

/** The value that each parameter had, zone by zone, for the methods that ran. */
public final class ParameterTable {
    /** One value of a parameter, and the zones that had it; none are listed for the value of all other depths. */
    public record Row(MethodInfo method, Parameter parameter, Setting setting, List<String> zones) {
        public String origin() {
            return switch (setting.origin()) {
                case ZONE -> "set for the zone";
                case WELL -> "set";
                case ASSUMED -> setting.reason();
                case DEFAULT, NONE -> "default";
            };
        }
    }

    private ParameterTable() {}

    public static List<Row> rows(Result result) {
        Set<String> skipped = result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.SKIPPED)
                .flatMap(note -> result.methodOf(note).stream())
                .map(MethodInfo::key)
                .collect(Collectors.toSet());
        List<Row> rows = new ArrayList<>();
        for (MethodInfo method : Engine.methods()) {
            boolean ran = !skipped.contains(method.key());
            for (Parameter parameter : method.parameters()) {
                rows(result, method, parameter).stream()
                        .filter(row -> row.setting.isUsers()
                                || (ran && !row.setting.value().isEmpty()))
                        .forEach(rows::add);
            }
        }
        return rows;
    }

    private static List<Row> rows(Result result, MethodInfo method, Parameter parameter) {
        Map<Setting, List<String>> places = new LinkedHashMap<>();
        for (Segment segment : result.segments()) {
            places.computeIfAbsent(result.setting(parameter, segment), key -> new ArrayList<>())
                    .add(segment.name());
        }
        List<Row> rows = new ArrayList<>();
        long unzoned =
                places.values().stream().filter(names -> names.contains("")).count();
        if (unzoned > 1) {
            rows.add(new Row(
                    method,
                    parameter,
                    new Setting(Setting.VARIES, Setting.Origin.ASSUMED, "by depth outside the zones"),
                    List.of()));
        }
        places.forEach((setting, names) -> {
            List<String> zones = names.stream().filter(name -> !name.isEmpty()).toList();
            boolean isGeneral = places.size() == 1 || (unzoned == 1 && names.contains(""));
            if (isGeneral) {
                rows.add(0, new Row(method, parameter, setting, List.of()));
            } else if (!zones.isEmpty()) {
                rows.add(new Row(method, parameter, setting, zones));
            }
        });
        return rows;
    }
}
