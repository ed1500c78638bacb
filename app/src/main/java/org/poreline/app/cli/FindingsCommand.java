package org.poreline.app.cli;

import java.io.IOException;
import picocli.CommandLine.Option;

/** A command that prints findings as text or JSON. */
public abstract class FindingsCommand extends Subcommand {

    @Option(names = "--json", description = "Print JSON.")
    protected boolean isJson;

    protected abstract Findings find() throws IOException;

    @Override
    protected void run() throws IOException {
        Findings findings = find();
        out().println(isJson ? findings.json() : findings.text());
    }
}
