package org.poreline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.poreline.app.export.LogExport;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;

/** Writes a synthetic well as LAS. Arguments: the number of samples, and the file. */
public final class WriteWell {
    private WriteWell() {}

    public static void main(String[] arguments) throws IOException {
        LogExport.writeInputs(
                Engine.interpret(
                        SyntheticWell.ofLength(Integer.parseInt(arguments[0]), 1), Interpretation.DEFAULTS, Set.of()),
                "Synthetic",
                Path.of(arguments[1]));
    }
}
