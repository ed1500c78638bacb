package org.poreline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.poreline.app.cli.Commands;
import org.poreline.app.export.LogExport;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;

/** What a command line gave. */
public record Cli(int status, String out, String err) {
    public static Cli attempt(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Commands.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    public static Cli run(Object... arguments) {
        Cli done = attempt(arguments);
        assertThat(done.status).as(done.err).isZero();
        return done;
    }

    /** Writes the synthetic demo well's raw logs as LAS. Its water sand is at 2626-2652 m. */
    public static Path demoLas(Path file) {
        try {
            var well = SyntheticWell.demo();
            LogExport.writeInputs(Engine.interpret(well, Interpretation.DEFAULTS), "Synthetic", file);
            return file;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
