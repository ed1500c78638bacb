package org.poreline.well;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which well this is. What is not known is blank.
 *
 * @param uwi its unique well identifier or API number
 * @param header the well and parameter items of its first log's header, as they were written
 */
public record Identity(String name, String uwi, String field, String company, String location, List<Item> header) {
    /** One line of a header. */
    public record Item(String name, String unit, String value, String description) {}

    public Identity {
        header = List.copyOf(header);
    }

    /** A well of which only the name is known. */
    public static Identity named(String name) {
        return new Identity(name, "", "", "", "", List.of());
    }

    public Identity withName(String newName) {
        return new Identity(newName, uwi, field, company, location, header);
    }

    /** The header's item with a value under the earliest of these names, ignoring case. */
    public Optional<Item> item(String... names) {
        return Stream.of(names)
                .flatMap(wanted ->
                        header.stream().filter(item -> item.name.equalsIgnoreCase(wanted) && !item.value.isBlank()))
                .findFirst();
    }
}
