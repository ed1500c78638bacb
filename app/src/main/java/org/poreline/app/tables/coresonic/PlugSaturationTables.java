package org.poreline.app.tables.coresonic;

import java.util.ArrayList;
import java.util.List;
import org.poreline.app.json.JsonFields;
import org.poreline.app.tables.TableBuilder;
import org.poreline.coresonic.internal.PartialSaturation;
import org.poreline.coresonic.internal.PlugSeries;
import org.poreline.indices.FluidIndex;
import org.poreline.indices.IndexModel;
import org.poreline.logs.Table;
import org.poreline.method.Result;
import org.poreline.method.Segment;

/** Plugs that were measured at several saturations, as tables. */
public final class PlugSaturationTables {
    private PlugSaturationTables() {}

    /** Every measurement, with its elastic parameters and indices. */
    public static Table measurements(List<PlugSeries> plugs) {
        record Line(PlugSeries plug, PlugSeries.Step step) {}
        TableBuilder<Line> table = new TableBuilder<>(
                        "Measurements",
                        plugs.stream()
                                .flatMap(plug -> plug.steps().stream().map(step -> new Line(plug, step)))
                                .toList())
                .text("plug", "Plug", line -> line.plug.name())
                .text("cycle", "Cycle", line -> line.step.cycle())
                .number("sw", "Sw", "v/v", line -> line.step.sw());
        for (PlugSeries.Elastic parameter : PlugSeries.Elastic.values()) {
            table.number(
                    JsonFields.word(parameter),
                    parameter.label(),
                    parameter.unit(),
                    line -> parameter.of(line.step.rock()));
        }
        for (FluidIndex index : FluidIndex.values()) {
            table.number(
                    index.output().mnemonic(), index.output().label(), "", line -> line.plug.index(index, line.step));
        }
        return table.build();
    }

    /** How far each model is from each plug's measured Vp. */
    public static Table models(List<PlugSeries> plugs, Result result, Segment segment) {
        TableBuilder<PartialSaturation> table = new TableBuilder<>(
                        "Each model's error in Vp",
                        plugs.stream()
                                .map(plug -> PartialSaturation.of(plug, result, segment))
                                .toList())
                .text("plug", "Plug", models -> models.plug().name())
                .text("fluid", "Fluid", models -> models.plug().hydrocarbon())
                .roundingTo(4);
        for (PartialSaturation.Model model : PartialSaturation.Model.values()) {
            table.number(JsonFields.word(model), model.label(), "km/s", models -> models.error(model));
        }
        return table.build();
    }

    /** The indices ranked, for the plugs with oil and for those with gas. */
    public static Table merits(List<PlugSeries> plugs) {
        record Line(String fluid, double sw, IndexModel.Merit merit) {}
        List<Line> lines = new ArrayList<>();
        for (String fluid : List.of("oil", "gas")) {
            List<PlugSeries> own = plugs.stream()
                    .filter(plug -> plug.hydrocarbon().equals(fluid))
                    .toList();
            PlugSeries.merits(own)
                    .forEach(merit -> lines.add(new Line(fluid, PlugSeries.commonSaturation(own), merit)));
        }
        return new TableBuilder<>("Indices, most sensitive first", lines)
                .text("fluid", "Fluid", Line::fluid)
                .text("index", "Index", line -> line.merit.index().label())
                .number("sensitivity", "Fall", "", line -> line.merit.sensitivity())
                .number("sw", "To Sw", "v/v", Line::sw)
                .number("porosityDependence", "φ effect", "", line -> line.merit.porosityDependence())
                .build();
    }
}
