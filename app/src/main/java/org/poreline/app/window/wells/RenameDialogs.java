package org.poreline.app.window.wells;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Trace;
import org.poreline.app.layout.Track;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.Conditioning;
import org.poreline.conditioning.internal.CurveChanges;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.well.InvalidInputException;

/** Renames a derived curve or a track. */
public record RenameDialogs(Workbench workbench, Window owner) {
    /** Starts with that curve, or for a blank with the first that can be renamed. */
    public void curve(String selected) {
        List<String> derived = workbench.well().orElseThrow().interpretation().curves().derived().stream()
                .map(DerivedCurve::name)
                .toList();
        Optional<String> first = derived.stream()
                .filter(name -> selected.isEmpty() || name.equalsIgnoreCase(selected))
                .findFirst();
        if (first.isEmpty()) {
            workbench.refuse(
                    (selected.isEmpty() ? "This well has no derived curve." : selected + " keeps its name.")
                            + " Only derived and edited curves can be renamed. A track can show any curve under another label.");
            return;
        }
        ask("Curve", derived, name -> name, first.get(), (old, name) -> {
            // Tried here first, so that a refusal shows in the dialog while the user can still correct it.
            ProjectWell now = workbench.well().orElseThrow();
            Conditioning.apply(
                    now.well(),
                    CurveChanges.rename(now.interpretation(), old, name).curves());
            workbench.editWell(
                    "Rename " + old + " to " + name,
                    well -> well.withInterpretation(CurveChanges.rename(well.interpretation(), old, name))
                            .withLayout(renamed(well.layout(), old, name)));
        });
    }

    /** Starts with the track at an index of the layout. */
    public void track(int index) {
        List<Track> tracks = workbench.layout().orElseThrow().tracks();
        ask(
                "Track",
                IntStream.range(0, tracks.size()).boxed().toList(),
                t -> tracks.get(t).title(),
                index,
                (t, title) -> {
                    Track old = tracks.get(t);
                    workbench.editLayout(
                            "Rename track " + old.title() + " to " + title,
                            layout -> layout.withTrack(
                                    t, new Track(title, old.kind(), old.width(), old.traces(), old.fills())));
                });
    }

    private <T> void ask(
            String what, List<T> items, Function<T, String> nameOf, T first, BiConsumer<T, String> rename) {
        GridPane form = Dialogs.form();
        ComboBox<T> chosen = Controls.choice(items, nameOf);
        chosen.setValue(first);
        chosen.setMaxWidth(Double.MAX_VALUE);
        TextField name = new TextField(nameOf.apply(first));
        name.setId("new-name");
        chosen.valueProperty().addListener((property, old, item) -> name.setText(nameOf.apply(item)));
        Dialogs.addRow(form, what, chosen);
        Dialogs.addRow(form, "New name", name);
        Dialogs.ask(owner, "Rename a " + what.toLowerCase(Locale.ROOT), form, "Rename", () -> {
            if (name.getText().isBlank()) {
                throw new InvalidInputException("Type the new name.");
            }
            rename.accept(chosen.getValue(), name.getText().strip());
        });
        Platform.runLater(name::requestFocus);
    }

    private static Layout renamed(Layout layout, String old, String name) {
        Map<WorkStep, Layout> steps = new HashMap<>(layout.steps());
        steps.replaceAll((step, own) -> renamed(own, old, name));
        return new Layout(
                layout.name(),
                layout.tracks().stream().map(track -> renamed(track, old, name)).toList(),
                layout.scale(),
                layout.unit(),
                steps);
    }

    private static Track renamed(Track track, String old, String name) {
        UnaryOperator<String> edge =
                text -> text.equalsIgnoreCase(CurveRef.input(old).toString())
                                || (text.equalsIgnoreCase(CurveRef.computed(old).toString())
                                        && !DerivedCurves.isComputedName(old))
                        ? new CurveRef(CurveRef.parse(text).kind(), name).toString()
                        : text;
        return new Track(
                track.title().equalsIgnoreCase(old) ? name : track.title(),
                track.kind(),
                track.width(),
                track.traces().stream()
                        .map(trace -> new Trace(
                                CurveRef.parse(edge.apply(trace.curve().toString())),
                                trace.label(),
                                trace.scale(),
                                trace.colour(),
                                trace.style(),
                                trace.weight()))
                        .toList(),
                track.fills().stream()
                        .map(fill -> new Fill(
                                fill.label(),
                                edge.apply(fill.from()),
                                edge.apply(fill.to()),
                                fill.where(),
                                fill.colour(),
                                fill.pattern()))
                        .toList());
    }
}
