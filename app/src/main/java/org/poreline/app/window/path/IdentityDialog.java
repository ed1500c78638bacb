package org.poreline.app.window.path;

import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Parameter;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Edits which well this is, and where its depths are measured from. */
public final class IdentityDialog {
    private final GridPane form = Dialogs.form();
    private final Well well;
    private final DepthUnit unit;

    private IdentityDialog(Well well) {
        this.well = well;
        unit = well.depth().unit();
    }

    public static void show(Workbench workbench, Window owner) {
        new IdentityDialog(workbench.result().orElseThrow().well()).ask(workbench, owner);
    }

    private void ask(Workbench workbench, Window owner) {
        Identity old = well.identity();
        TextField name = field("well-name", "Name", old.name());
        TextField uwi = field("well-uwi", "UWI or API number", old.uwi());
        TextField field = field("well-field", "Field", old.field());
        TextField company = field("well-company", "Company", old.company());
        TextField location = field("well-location", "Location", old.location());
        TextField reference =
                field("datum-reference", "Depth reference", well.datum().reference());
        reference.setPromptText("KB or DF");
        TextField elevation = field(
                "datum-elevation",
                "Its elevation (" + unit.symbol() + ")",
                text(well.datum().elevation()));
        TextField ground = field(
                "ground-elevation",
                "Ground or seabed (" + unit.symbol() + ")",
                text(well.datum().ground()));
        Label help = Controls.note(
                "Heights are above sea level, so a seabed is negative. Leave a height blank if it is not known.");
        help.setPrefWidth(380);
        Dialogs.ask(owner, "Identity and datum", new VBox(10, form, help), "Apply", () -> {
            if (name.getText().isBlank()) {
                throw new InvalidInputException("A well needs a name.");
            }
            Identity identity = new Identity(
                    name.getText().strip(),
                    uwi.getText().strip(),
                    field.getText().strip(),
                    company.getText().strip(),
                    location.getText().strip(),
                    old.header());
            Datum datum = new Datum(
                    reference.getText().strip(),
                    metres(PathParameters.ELEVATION, elevation, well.datum().elevation()),
                    metres(PathParameters.GROUND, ground, well.datum().ground()));
            if (datum.ground() > datum.elevation()) {
                throw new InvalidInputException(
                        "The ground cannot be above the depth reference. Give a seabed a negative height.");
            }
            // The fields showed the datum in use, so any parameters that overrode the well's own are now part of it.
            workbench.editWell(
                    "Edit the identity and datum",
                    entry -> entry.withWell(entry.well().withIdentity(identity).withDatum(datum))
                            .withInterpretation(entry.interpretation()
                                    .withSettings(PathParameters.withoutDatum(
                                            entry.interpretation().settings()))));
        });
        Platform.runLater(name::requestFocus);
    }

    private TextField field(String id, String label, String value) {
        TextField field = new TextField(value);
        field.setId(id);
        field.setPrefColumnCount(20);
        Dialogs.addRow(form, label, field);
        return field;
    }

    private String text(double metres) {
        return Double.isNaN(metres) ? "" : Statistics.text(metres / unit.metres(), 7);
    }

    private double metres(Parameter range, TextField field, double old) {
        if (field.getText().equals(text(old))) {
            return old;
        }
        return field.getText().isBlank()
                ? Double.NaN
                : Double.parseDouble(range.check(
                        Statistics.text(Fields.number(range.label(), field.getText()) * unit.metres(), 10)));
    }
}
