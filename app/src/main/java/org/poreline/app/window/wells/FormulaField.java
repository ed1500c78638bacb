package org.poreline.app.window.wells;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Finder;
import org.poreline.conditioning.internal.CurveChanges;
import org.poreline.conditioning.internal.CurveName;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.method.Result;
import org.poreline.well.Curve;

/** A field for a formula, which says as the user types whose curve each name stands for. */
final class FormulaField extends VBox {
    private static final Set<String> CONSTANTS = Set.of("DEPTH", "PI", "E", "NULL");

    /** What a name can stand for. What most needs to be read comes first. */
    private enum Meaning {
        UNKNOWN("Not in this well"),
        FILE_OF_TWO("From the file, and not Poreline's"),
        COMPUTED("Computed by Poreline"),
        NOT_YET_COMPUTED("Not yet computed"),
        FILE("From the file"),
        DERIVED("Your own");

        private final String words;

        Meaning(String words) {
            this.words = words;
        }
    }

    final TextField text = new TextField();

    private final Result result;
    private final Label reading = Controls.note("");
    private int caret;

    FormulaField(Result result) {
        super(3);
        this.result = result;
        text.setId("formula");
        text.setPrefColumnCount(26);
        text.textProperty().addListener((property, old, typed) -> explain());
        text.caretPositionProperty()
                .addListener((property, old, now) -> caret = text.isFocused() ? now.intValue() : caret);
        reading.setId("formula-reading");
        reading.setPrefSize(340, 52);
        reading.setMinHeight(52);
        reading.setMaxWidth(Double.MAX_VALUE);
        reading.setAlignment(Pos.TOP_LEFT);
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.growing(text),
                                Controls.iconButton(
                                        Feather.ACTIVITY,
                                        "Insert a curve",
                                        () -> Finder.popUp(text, "", curves(result), this::describe, this::insert))),
                        reading);
    }

    /** The well's curves and then the computed ones, each named so that it cannot be taken for the other. */
    static List<CurveName> curves(Result result) {
        return Stream.concat(
                        result.well().curves().stream()
                                .map(Curve::name)
                                .map(name -> new CurveName(
                                        DerivedCurves.isComputedName(name)
                                                ? CurveName.Origin.FILE
                                                : CurveName.Origin.EITHER,
                                        name)),
                        result.curves().stream()
                                .map(Curve::name)
                                .map(name -> new CurveName(
                                        DerivedCurves.isComputedName(name)
                                                ? CurveName.Origin.COMPUTED
                                                : CurveName.Origin.EITHER,
                                        name)))
                .toList();
    }

    /** The formula with its origin before each name that could have two, so that it keeps its meaning in any well. */
    String spelledOut() {
        return CurveName.replaceIn(
                text.getText(),
                (name, written) -> name.origin() == CurveName.Origin.EITHER && DerivedCurves.isComputedName(name.name())
                        ? new CurveName(isInWell(name) ? CurveName.Origin.FILE : CurveName.Origin.COMPUTED, name.name())
                                .inFormula()
                        : written);
    }

    private boolean isInWell(CurveName name) {
        return name.origin() != CurveName.Origin.COMPUTED
                && result.well().curve(name.name()).isPresent();
    }

    private String describe(CurveName name) {
        Optional<Curve> curve = isInWell(name) ? result.well().curve(name.name()) : result.curve(name.name());
        return name + "   " + curve.map(Curve::description).orElse("");
    }

    private void insert(CurveName name) {
        int at = Math.min(caret, text.getLength());
        text.requestFocus();
        text.insertText(at, name.inFormula());
    }

    private void explain() {
        Map<Meaning, Set<String>> names = new EnumMap<>(Meaning.class);
        CurveName.replaceIn(text.getText(), (name, written) -> {
            meaning(name)
                    .ifPresent(meaning -> names.computeIfAbsent(meaning, any -> new LinkedHashSet<>())
                            .add(name.name()));
            return written;
        });
        reading.setText(names.entrySet().stream()
                .map(entry -> entry.getKey().words + ": " + String.join(", ", entry.getValue()) + ".")
                .collect(Collectors.joining(" ")));
    }

    private Optional<Meaning> meaning(CurveName name) {
        boolean isComputed = name.origin() != CurveName.Origin.FILE && DerivedCurves.isComputedName(name.name());
        boolean isDerived =
                CurveChanges.recipe(result.interpretation(), name.name()).isPresent();
        if (isInWell(name) || (isDerived && !isComputed)) {
            return Optional.of(isDerived ? Meaning.DERIVED : isComputed ? Meaning.FILE_OF_TWO : Meaning.FILE);
        }
        if (isComputed) {
            return Optional.of(result.curve(name.name()).isPresent() ? Meaning.COMPUTED : Meaning.NOT_YET_COMPUTED);
        }
        return CONSTANTS.contains(name.name().toUpperCase(Locale.ROOT))
                ? Optional.empty()
                : Optional.of(Meaning.UNKNOWN);
    }
}
