package org.poreline.app.window.crossplots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.poreline.app.charts.Axis;
import org.poreline.app.window.controls.Controls;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Mapped;
import org.poreline.well.Series;
import org.poreline.well.Unit;

/** A list of a well's imported and computed curves, with a switch for a logarithmic scale. */
final class CurveChoice {
    private static final Entry NONE = new Entry("", false, Optional.empty());

    /** A curve that can be looked for in any well: by family if it has one, since vendors' names differ. */
    record Entry(String name, boolean isComputed, Optional<Family> family) {
        Optional<Curve> in(Result result) {
            if (isComputed) {
                return result.curve(name);
            }
            return family.isPresent()
                    ? result.well().curve(family.get())
                    : result.well().curve(name);
        }

        /** Its values in another well, in the unit of the given curve; empty if they cannot be had in that unit. */
        Optional<Series> in(Result result, Curve like) {
            return in(result).flatMap(curve -> {
                if (curve.unit().equalsIgnoreCase(like.unit())) {
                    return Optional.of(curve.values());
                }
                return Unit.parse(curve.unit())
                        .flatMap(from -> Unit.parse(like.unit())
                                .filter(from::convertsTo)
                                .map(to -> from.convert(curve.values(), to)));
            });
        }
    }

    /** What was chosen, safe to use off the JavaFX thread. */
    record Chosen(Entry entry, Curve curve, boolean isLog) {
        String key() {
            return (isLog ? "log-" : "") + curve.name();
        }

        Axis axis() {
            Axis axis = Axis.of(curve.name(), curve.unit());
            return isLog ? axis.logarithmic() : axis;
        }
    }

    private final ComboBox<Entry> box;
    private final CheckBox log = new CheckBox("log");
    private final HBox row;
    private final List<String> preferred;
    private final boolean isOptional;
    private boolean isRefreshing;
    private boolean isUsersChoice;

    /** Starts on the first of the preferred families or mnemonics that the well has, or with a blank on none. */
    CurveChoice(String label, Runnable changed, String... preferred) {
        this.preferred = List.of(preferred);
        isOptional = this.preferred.contains("");
        box = Controls.choice(
                List.of(),
                entry -> entry.name.isEmpty() ? "Fluid call" : entry.name + (entry.isComputed ? " (computed)" : ""));
        box.setId("curve-" + label);
        box.setPrefWidth(128);
        box.valueProperty().addListener((property, old, entry) -> {
            if (entry != null) {
                log.setSelected(entry.family
                        .filter(family -> family.unit().equals("ohm.m"))
                        .isPresent());
            }
            if (!isRefreshing) {
                isUsersChoice = true;
                changed.run();
            }
        });
        log.setOnAction(event -> changed.run());
        row = Controls.labelled(label, box);
        row.getChildren().add(log);
    }

    HBox node() {
        return row;
    }

    void refresh(Result result) {
        List<Entry> entries = new ArrayList<>(isOptional ? List.of(NONE) : List.of());
        for (Curve curve : result.well().curves()) {
            Optional<Family> family = result.well().mapping().values().stream()
                    .filter(mapped -> mapped.source().name().equals(curve.name()))
                    .map(Mapped::family)
                    .findFirst();
            entries.add(new Entry(curve.name(), false, family));
        }
        result.curves().forEach(curve -> entries.add(new Entry(curve.name(), true, Optional.empty())));
        isRefreshing = true;
        isUsersChoice &= entries.contains(box.getValue());
        Controls.setItems(box, entries);
        if (!isUsersChoice) {
            preferred.stream()
                    .flatMap(name -> entries.stream()
                            .filter(entry -> entry.family
                                    .map(Family::key)
                                    .orElse(entry.name)
                                    .equals(name)))
                    .findFirst()
                    .ifPresent(box::setValue);
        }
        isRefreshing = false;
    }

    Optional<Chosen> chosen(Result result) {
        Entry entry = box.getValue();
        return entry == null
                ? Optional.empty()
                : entry.in(result).map(curve -> new Chosen(entry, curve, log.isSelected()));
    }
}
