package org.poreline.app.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.poreline.logs.Column;
import org.poreline.logs.Table;

/** Builds a table with a row for each item. A column's name is its key in files, and its description its heading. */
public final class TableBuilder<T> {
    private static final int DIGITS = 7;

    private final String name;
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private DoubleUnaryOperator rounding = DoubleUnaryOperator.identity();

    public TableBuilder(String name, List<T> items) {
        this.name = name;
        this.items = items;
    }

    /** Rounds the numbers of the columns that follow. */
    public TableBuilder<T> roundingTo(int decimals) {
        double scale = Math.pow(10, decimals);
        rounding = value -> Math.rint(scale * value) / scale;
        return this;
    }

    public TableBuilder<T> text(String key, String heading, Function<T, String> value) {
        columns.add(Column.ofText(key, "", heading, items.stream().map(value).toList()));
        return this;
    }

    public TableBuilder<T> number(String key, String heading, String unit, ToDoubleFunction<T> value) {
        columns.add(Column.ofNumbers(
                        key,
                        unit,
                        heading,
                        items.stream().mapToDouble(value).map(rounding).toArray())
                .withSignificantDigits(DIGITS));
        return this;
    }

    public Table build() {
        return new Table(name, columns);
    }
}
