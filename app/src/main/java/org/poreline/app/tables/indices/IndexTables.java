package org.poreline.app.tables.indices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.poreline.app.tables.TableBuilder;
import org.poreline.indices.FluidIndex;
import org.poreline.indices.IndexModel;
import org.poreline.logs.Table;

/** The fluid factor indices as tables. */
public final class IndexTables {
    private IndexTables() {}

    public static Table merits(IndexModel model) {
        return new TableBuilder<>("Indices, most sensitive first", model.ranking())
                .text("index", "Index", merit -> merit.index().label())
                .number("sensitivity", "Fall to Sw = 0", "v/v", IndexModel.Merit::sensitivity)
                .number("porosityDependence", "Porosity dependence", "v/v", IndexModel.Merit::porosityDependence)
                .build();
    }

    public static Table indices(IndexModel model) {
        record Point(double porosity, double sw) {}
        List<Point> points = new ArrayList<>();
        IndexModel.POROSITIES.forEach(porosity ->
                IntStream.rangeClosed(0, 10).forEach(k -> points.add(new Point(porosity, k / 10.0))));
        TableBuilder<Point> table = new TableBuilder<>("Index against Sw", points)
                .number("porosity", "Porosity", "v/v", Point::porosity)
                .number("sw", "Sw", "v/v", Point::sw);
        for (FluidIndex index : FluidIndex.values()) {
            table.number(index.output().mnemonic(), index.label(), "", at -> model.index(index, at.porosity, at.sw));
        }
        return table.build();
    }
}
