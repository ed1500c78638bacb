package org.poreline.well;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Laboratory measurements, one row a sample. A column named DEPTH, if there is one, is in the well's depth unit; its
 * rows may be in any order.
 */
public record CoreTable(String name, List<Curve> columns) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    public CoreTable {
        columns = List.copyOf(columns);
        if (columns.stream().map(column -> column.values().size()).distinct().count() > 1) {
            throw new InvalidInputException("The columns of the core table " + name + " differ in length.");
        }
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).values().size();
    }

    /** The column with data under the earliest of these names, ignoring case, spaces and punctuation. */
    public Optional<Curve> column(String... names) {
        List<String> own = columns.stream().map(column -> plain(column.name())).toList();
        for (String name : names) {
            String wanted = plain(name);
            for (int k = 0; k < own.size(); k++) {
                Curve column = columns.get(k);
                if (own.get(k).equals(wanted) && column.values().hasData()) {
                    return Optional.of(column);
                }
            }
        }
        return Optional.empty();
    }

    /** As {@link #column}, in v/v. A column labelled as percent, or with many values above 1.5, is divided by 100. */
    public Optional<Curve> fraction(String... names) {
        return column(names).map(column -> {
            Unit percent = Unit.of("%");
            boolean isPercent =
                    Unit.parse(column.unit()).filter(percent::equals).isPresent()
                            || Statistics.typical(column.values(), 90) > 1.5;
            return isPercent
                    ? Curve.of(
                            column.name(), "v/v", "Read as percent", percent.convert(column.values(), Unit.of("v/v")))
                    : column.withUnit("v/v");
        });
    }

    public Optional<Curve> depth() {
        return column("DEPTH");
    }

    /** The table with its depths converted from one unit to another. */
    public CoreTable withDepths(DepthUnit from, DepthUnit to) {
        Optional<Curve> depth = depth();
        return new CoreTable(
                name,
                columns.stream()
                        .map(column -> depth.filter(column::equals).isEmpty()
                                ? column
                                : Curve.of(
                                        column.name(),
                                        to.symbol(),
                                        column.description(),
                                        Series.compute(
                                                rowCount(),
                                                row -> from.convert(
                                                        column.values().at(row), to))))
                        .toList());
    }

    public Optional<Curve> porosity() {
        return fraction("CPOR", "POROSITY", "PHI", "POR", "PHIT", "CORE_POR", "CORE_POROSITY", "PORO", "CPORV");
    }

    public Optional<Curve> clay() {
        return fraction("CLAY", "VCLAY", "VCL", "VSH", "CSH");
    }

    private static String plain(String name) {
        return PUNCTUATION.matcher(name.toUpperCase(Locale.ROOT)).replaceAll("");
    }
}
