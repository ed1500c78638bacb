package org.poreline.app.window.field;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.MapCoordinates;
import org.poreline.well.DepthUnit;
import org.poreline.well.Statistics;

/** Asks for a wellhead's map coordinates. */
final class LocationDialog {

    private LocationDialog() {}

    static void show(Workbench workbench, Window owner, int place) {
        ProjectWell well = workbench.project().wells().get(place);
        Optional<MapCoordinates> known = MapCoordinates.of(well.well().identity());
        TextField east =
                new TextField(known.map(at -> Statistics.text(at.east(), 10)).orElse(""));
        TextField north =
                new TextField(known.map(at -> Statistics.text(at.north(), 10)).orElse(""));
        ComboBox<DepthUnit> unit = Controls.choice(List.of(DepthUnit.METRE, DepthUnit.FOOT), DepthUnit::symbol);
        east.setId("wellhead-east");
        north.setId("wellhead-north");
        unit.setValue(known.flatMap(MapCoordinates::unit).orElse(well.depthUnit()));
        GridPane form = Dialogs.form();
        Dialogs.addRow(form, "Easting (X)", east);
        Dialogs.addRow(form, "Northing (Y)", north);
        Dialogs.addRow(form, "Unit", unit);
        Label help = Controls.note("Use the same map projection as for the other wells.");
        String name = well.well().name();
        Dialogs.ask(owner, "The wellhead of " + name, new VBox(10, form, help), "Apply", () -> {
            MapCoordinates typed = new MapCoordinates(
                    Fields.number("The easting", east.getText()),
                    Fields.number("The northing", north.getText()),
                    Optional.of(unit.getValue()));
            workbench.activate(place);
            workbench.editWell(
                    "Set the location of " + name,
                    entry -> entry.withWell(entry.well()
                            .withIdentity(typed.writtenInto(entry.well().identity()))));
        });
        Platform.runLater(east::requestFocus);
    }
}
