package org.poreline.app.window.fluidcall;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.poreline.app.charts.Scope;
import org.poreline.app.selection.Selection;
import org.poreline.app.tables.fluidcall.EvidenceTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.internal.CallExplanation;
import org.poreline.fluidcall.internal.CallExplanation.Modulus;
import org.poreline.fluidcall.internal.CallExplanation.Step;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;

/** Why the fluid is called as it is: in each stretch of the selected zone, or at one depth. */
final class EvidencePanel implements View.Panel {
    private final Workbench workbench;
    private final Background background = new Background();
    private final ComboBox<CallExplanation> stretches = Controls.choice(List.of(), this::name);
    private final TextField depth = Fields.committing(6, this::type);
    private final CheckBox isFollowing = new CheckBox("Follow the pointer");
    private final Label headline = Controls.paragraph("");
    private final Label warnings = Controls.paragraph("");
    private final Bars steps = new Bars("Probability of hydrocarbon, step by step", "evidence-steps");
    private final Bars moduli = new Bars("Kf in this rock, GPa", "evidence-kf");
    private final Label typical = Controls.note(
            "The saturation of the call (SWA_P50) is a typical value for pay of this porosity. It is not a measurement.");
    private final Node node;
    private OptionalDouble chosenDepth = OptionalDouble.empty();
    private Optional<String> zone = Optional.empty();
    private Selection followed = Selection.NONE;
    private boolean isFilling;

    EvidencePanel(Workbench workbench) {
        this.workbench = workbench;
        stretches.setId("evidence-stretch");
        stretches.setPromptText("Choose an interval");
        stretches.setMaxWidth(Double.MAX_VALUE);
        depth.setId("evidence-depth");
        depth.setPromptText("Depth");
        headline.setId("evidence-headline");
        headline.getStyleClass().add(Styles.TEXT_BOLD);
        warnings.setId("evidence-doubts");
        node = Controls.scrolling(Controls.column(
                Controls.row(Controls.growing(stretches), depth),
                headline,
                steps.node(),
                moduli.node(),
                warnings,
                typical,
                isFollowing));
        stretches.valueProperty().addListener((property, old, chosen) -> {
            if (chosen != null && !isFilling) {
                chosenDepth = OptionalDouble.empty();
                Fields.show(depth, "");
                show(chosen);
                workbench.reveal(chosen.interval());
            }
        });
        workbench.selectionProperty().addListener((property, old, selection) -> {
            if (node.getScene() != null && !selection.isEmpty()) {
                workbench.scope().ifPresent(this::refresh);
            }
        });
        workbench.cursorProperty().addListener((property, old, cursor) -> {
            if (isFollowing.isSelected() && node.getScene() != null) {
                cursor.ifPresent(at -> workbench
                        .result()
                        .flatMap(result -> CallExplanation.at(result, at.index()))
                        .ifPresent(this::showDepth));
            }
        });
    }

    @Override
    public Node node() {
        return node;
    }

    private String name(CallExplanation call) {
        return String.format(
                Locale.ROOT,
                "%.1f-%.1f: %s",
                call.interval().top(),
                call.interval().base(),
                call.fluid().label());
    }

    @Override
    public void refresh(Scope scope) {
        if (!scope.zone().equals(zone)) {
            zone = scope.zone();
            chosenDepth = OptionalDouble.empty();
            Fields.show(depth, "");
        }
        background.follow(
                () -> CallExplanation.in(scope.result(), scope.from(), scope.to()),
                found -> fill(scope.result(), found),
                workbench::refuse);
    }

    // Depths that were selected since the last look, as by a click on a warning, are what the user is asking about.
    private Optional<CallExplanation> newlySelected(Result result, List<CallExplanation> found) {
        Selection selection = workbench.selectionProperty().get();
        if (selection.equals(followed)) {
            return Optional.empty();
        }
        followed = selection;
        return selection
                .span(result.well().depth())
                .flatMap(span -> found.stream()
                        .filter(call -> call.interval().overlaps(span))
                        .max(Comparator.comparingDouble(
                                call -> Math.min(span.base(), call.interval().base())
                                        - Math.max(span.top(), call.interval().top()))));
    }

    private void fill(Result result, List<CallExplanation> found) {
        CallExplanation earlier = stretches.getValue();
        // After an edit the same rock stays in view. At first, the thickest hydrocarbon is what the user came to see.
        Optional<CallExplanation> stretch = newlySelected(result, found)
                .or(() -> found.stream()
                        .filter(call -> earlier != null && call.interval().contains(earlier.depth()))
                        .findFirst())
                .or(() -> found.stream()
                        .max(Comparator.comparing(
                                        (CallExplanation call) -> call.fluid().isHydrocarbon())
                                .thenComparingDouble(CallExplanation::metres)));
        isFilling = true;
        stretches.getItems().setAll(found);
        stretches.setValue(chosenDepth.isPresent() ? null : stretch.orElse(null));
        isFilling = false;
        chosenDepth.stream()
                .mapToObj(at -> CallExplanation.at(result, result.well().depth().nearest(at)))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> stretch)
                .ifPresentOrElse(this::show, () -> showNothing(EvidenceTables.whyNoCall(result)));
    }

    private void type(String text) {
        try {
            workbench.result().filter(result -> !text.isBlank()).ifPresent(result -> {
                CallExplanation call = EvidenceTables.at(result, Fields.number("The depth", text));
                showDepth(call);
                workbench.reveal(call.interval());
            });
        } catch (InvalidInputException refusal) {
            workbench.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void showDepth(CallExplanation call) {
        chosenDepth = OptionalDouble.of(call.depth());
        stretches.setValue(null);
        Fields.show(depth, String.format(Locale.ROOT, "%.1f", call.depth()));
        show(call);
    }

    private void showNothing(String why) {
        headline.setText(why);
        steps.clear();
        moduli.clear();
        warnings.setText("");
        Controls.show(typical, false);
    }

    private void show(CallExplanation call) {
        workbench.result().ifPresent(result -> headline.setText(EvidenceTables.headline(result, call)));
        steps.clear();
        for (Step step : call.steps()) {
            boolean isStart = step.equals(call.steps().get(0));
            double change = step.after() - step.before();
            steps.add(
                    step.evidence(),
                    step.reading(),
                    isStart ? 0 : step.before(),
                    step.after(),
                    isStart ? Fluid.UNDETERMINED : call.fluid() == Fluid.GAS ? Fluid.GAS : Fluid.OIL,
                    String.format(Locale.ROOT, isStart ? "%.2f" : "%+.2f", isStart ? step.after() : change));
        }
        moduli.clear();
        double most = call.moduli().stream()
                .mapToDouble(Modulus::value)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        for (Modulus modulus : call.moduli()) {
            boolean isKnown = Double.isFinite(modulus.value());
            moduli.add(
                    modulus.label(),
                    "",
                    0,
                    isKnown ? Math.max(0, modulus.value() / most) : 0,
                    modulus.fluid(),
                    isKnown ? String.format(Locale.ROOT, "%.2f", modulus.value()) : "–");
        }
        warnings.setText(String.join("\n", EvidenceTables.warnings(call)));
        warnings.getStyleClass().remove(Styles.WARNING);
        if (!call.reasons().isEmpty()) {
            warnings.getStyleClass().add(Styles.WARNING);
        }
        Controls.show(typical, call.fluid().isHydrocarbon());
    }
}
