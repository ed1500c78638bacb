package org.poreline.logs.internal.dlis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.internal.Nulls;
import org.poreline.logs.internal.Numbers;

/** The objects of one logical file, which is usually one pass of the tools. */
final class LogicalFile {
    static final Set<String> TYPES =
            Set.of("FILE-HEADER", "ORIGIN", "AXIS", "CHANNEL", "FRAME", "PARAMETER", "COMMENT", "LONG-NAME");

    /** Longer lists are tool tables, not something that a person reads in a header. */
    private static final int MOST_PARAMETER_VALUES = 16;

    /** Each is an attribute of the origin, then the name and description of its LAS item. */
    private static final List<List<String>> WELL_ITEMS = List.of(
            List.of("COMPANY", "COMP", "COMPANY"),
            List.of("WELL-NAME", "WELL", "WELL"),
            List.of("FIELD-NAME", "FLD", "FIELD"),
            List.of("PRODUCER-NAME", "SRVC", "SERVICE COMPANY"),
            List.of("CREATION-TIME", "DATE", "FILE CREATION DATE"),
            List.of("WELL-ID", "UWI", "UNIQUE WELL ID"));

    private final Map<String, Map<Name, DlisObject>> byType = new HashMap<>();

    /** For each frame, its channels as they were defined when the frame was. */
    private final Map<Name, Map<Name, DlisObject>> channelsOfFrame = new HashMap<>();

    void add(DlisObject object) {
        byType.computeIfAbsent(object.type(), type -> new LinkedHashMap<>()).put(object.name(), object);
        if (object.type().equals("FRAME")) {
            Map<Name, DlisObject> channels = new HashMap<>();
            object.attribute("CHANNELS")
                    .names()
                    .forEach(name -> find("CHANNEL", name).ifPresent(channel -> channels.put(name, channel)));
            channelsOfFrame.put(object.name(), channels);
        }
    }

    /** Some writers define a channel again, with another unit, for each frame. The definition before the frame counts. */
    Optional<DlisObject> channel(DlisObject frame, Name name) {
        return Optional.ofNullable(
                        channelsOfFrame.getOrDefault(frame.name(), Map.of()).get(name))
                .or(() -> find("CHANNEL", name));
    }

    Optional<DlisObject> find(String type, Name name) {
        return Optional.ofNullable(byType.getOrDefault(type, Map.of()).get(name));
    }

    List<DlisObject> all(String type) {
        return List.copyOf(byType.getOrDefault(type, Map.of()).values());
    }

    /** A long name is either text or a reference to an object that has it in parts. */
    String describe(DlisObject object) {
        List<Name> reference = object.attribute("LONG-NAME").names();
        return reference.stream()
                .flatMap(name -> find("LONG-NAME", name).stream())
                .map(parts -> (parts.text("ENTITY") + " " + parts.text("QUANTITY")).strip())
                .findFirst()
                .orElse(object.text("LONG-NAME"));
    }

    /** DLIS has no absent value of its own; companies use that of LAS, and some declare it as a parameter. */
    double absentValue() {
        double declared = Numbers.parse(parameter("ABSV"));
        return Double.isNaN(declared) || declared == 0 ? Nulls.USUAL : declared;
    }

    private String parameter(String identifier) {
        return all("PARAMETER").stream()
                .filter(object -> object.name().identifier().equals(identifier))
                .map(object -> object.text("VALUES"))
                .findFirst()
                .orElse("");
    }

    List<HeaderSection> header() {
        List<HeaderItem> well = new ArrayList<>();
        List<DlisObject> origins = all("ORIGIN");
        for (List<String> item : WELL_ITEMS) {
            String value = origins.stream()
                    .map(origin -> origin.text(item.get(0)))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElseGet(() -> item.get(1).equals("WELL") ? parameter("WN") : "");
            if (!value.isEmpty()) {
                well.add(new HeaderItem(item.get(1), "", value, item.get(2)));
            }
        }
        List<HeaderItem> parameters = new ArrayList<>();
        for (DlisObject parameter : all("PARAMETER")) {
            DlisObject.Attribute values = parameter.attribute("VALUES");
            if (!values.values().isEmpty() && values.values().size() <= MOST_PARAMETER_VALUES) {
                parameters.add(new HeaderItem(
                        parameter.name().identifier(),
                        values.units(),
                        String.join(", ", values.values()),
                        describe(parameter)));
            }
        }
        return List.of(
                new HeaderSection(HeaderSection.WELL, well), new HeaderSection(HeaderSection.PARAMETER, parameters));
    }

    String comments() {
        return all("COMMENT").stream()
                .flatMap(comment -> comment.attribute("TEXT").values().stream())
                .flatMap(String::lines)
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
