package org.poreline.app.window.crossplots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.poreline.app.charts.Axis;
import org.poreline.app.window.controls.Controls;
import org.poreline.conditioning.internal.CurveName;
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
            return result.well().curve(name);
        }

        /** Its values in another well, in the unit of the given curve; empty if they cannot be had in that unit. */
        Optional<Series> in(Result result, Curve like) {
            return family.map(result.well()::curve).orElseGet(() -> in(result)).flatMap(curve -> {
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

        String nameInFormula() {
            return new CurveName(entry.isComputed ? CurveName.Origin.COMPUTED : CurveName.Origin.FILE, curve.name())
                    .inFormula();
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

    /** Starts on the first of the preferred families or mnemonics that the well has. */
    CurveChoice(String label, Runnable changed, String... preferred) {
        this(label, "", changed, List.of(preferred));
    }

    /** A list that starts on no curve, which it calls by that name. */
    static CurveChoice optional(String label, String none, Runnable changed) {
        return new CurveChoice(label, none, changed, List.of(""));
    }

    private CurveChoice(String label, String none, Runnable changed, List<String> preferred) {
        this.preferred = preferred;
        isOptional = !none.isEmpty();
        box = Controls.choice(
                List.of(), entry -> entry.name.isEmpty() ? none : entry.name + (entry.isComputed ? " (computed)" : ""));
        box.setId("curve-" + label);
        box.setPrefWidth(128);
        box.setTooltip(Controls.tooltip("Type any part of a curve's name to find it."));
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

    CurveChoice withoutLog() {
        Controls.show(log, false);
        return this;
    }

    boolean isChosen() {
        return box.getValue() != null && !NONE.equals(box.getValue());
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
