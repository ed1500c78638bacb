package org.poreline.app.cli.pay;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.ZoneCommand;
import org.poreline.app.tables.pay.PayTables;
import org.poreline.pay.Cutoff;
import org.poreline.pay.Sensitivity;
import picocli.CommandLine.Command;

@Command(name = "sensitivity", description = "Print net, pay and hydrocarbon pore thickness against each cutoff.")
public final class SensitivityCommand extends ZoneCommand {
    private static final int INTERVALS = 20;

    @Override
    protected Findings find(Scope scope) {
        Findings findings = new Findings();
        for (Cutoff cutoff : Cutoff.values()) {
            findings.table(
                    cutoff.parameter().key(),
                    PayTables.sensitivity(Sensitivity.of(scope.result(), scope.zone(), cutoff, INTERVALS)));
        }
        return findings.notes(List.of(scope.label() + ". Each cutoff is varied while the others keep their values."));
    }
}
