package org.poreline.app.window.forms;

import java.util.List;
import java.util.stream.Stream;
import org.poreline.app.layout.WorkStep;
import org.poreline.engine.Engine;
import org.poreline.method.Parameter;

/** The few parameters that each step of the work shows first. */
final class StepParameters {
    private StepParameters() {}

    static List<Parameter> of(WorkStep step) {
        return switch (step) {
            case CHECK ->
                withKeys(
                        "datum.elevation",
                        "ground.elevation",
                        "bit.size",
                        "badhole.washout",
                        "badhole.drho",
                        "neutron.matrix",
                        "shear.source",
                        "mud",
                        "temperature.gradient");
            case ROCK ->
                withKeys(
                        "lithology",
                        "gr.clean",
                        "gr.shale",
                        "vsh.method",
                        "phi.method",
                        "matrix.density",
                        "fluid.density",
                        "solver.minerals",
                        "perm.model");
            case FLUIDS -> fluids();
            case PAY -> withKeys("cutoff.vsh", "cutoff.phi", "cutoff.sw", "cutoff.k", "pay.sw", "pay.porosity");
            case DELIVER, FIELD ->
                Stream.concat(fluids().stream(), all().filter(Parameter::isUsual))
                        .distinct()
                        .toList();
        };
    }

    static Stream<Parameter> all() {
        return Engine.methods().stream().flatMap(method -> method.parameters().stream());
    }

    private static List<Parameter> fluids() {
        return withKeys("hydrocarbon", "rw", "sw.model", "m", "n", "a", "mixing", "contact.fwl", "contact.goc");
    }

    private static List<Parameter> withKeys(String... keys) {
        return Stream.of(keys).map(Engine::parameter).toList();
    }
}
