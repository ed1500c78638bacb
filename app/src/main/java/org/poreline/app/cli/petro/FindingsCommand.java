package org.poreline.app.cli.petro;

import java.io.IOException;
import org.poreline.app.cli.Subcommand;
import picocli.CommandLine.Option;

/** A command that prints findings as text or JSON. */
abstract class FindingsCommand extends Subcommand {

    @Option(names = "--json", description = "Print JSON.")
    boolean isJson;

    abstract Findings find() throws IOException;

    @Override
    protected void run() throws IOException {
        Findings findings = find();
        out().println(isJson ? findings.json() : findings.text());
    }
}
