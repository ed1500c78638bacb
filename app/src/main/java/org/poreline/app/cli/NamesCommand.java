package org.poreline.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poreline.app.importing.CurveNames;
import org.poreline.well.Family;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List, add or forget your own curve names, which every later import uses.")
final class NamesCommand extends Subcommand {
    @Parameters(paramLabel = "CURVE=FAMILY", description = "A curve name and its family, as in RHOX=density.")
    private Map<String, String> added = new LinkedHashMap<>();

    @Option(names = "--forget", paramLabel = "CURVE", description = "A name to forget; repeatable.")
    private List<String> forgotten = new ArrayList<>();

    @Override
    protected void run() {
        CurveNames stored = CurveNames.read();
        CurveNames names = stored;
        for (String name : forgotten) {
            names = names.without(name);
        }
        for (Map.Entry<String, String> entry : added.entrySet()) {
            names = names.with(entry.getKey(), Family.of(entry.getValue()));
        }
        if (!names.equals(stored)) {
            names.write();
        }
        out().println(
                        names.families().isEmpty()
                                ? "You have no curve names of your own."
                                : "In " + CurveNames.file() + ":");
        names.families().forEach((name, family) -> out().println("  " + name + "=" + family.key()));
    }
}
