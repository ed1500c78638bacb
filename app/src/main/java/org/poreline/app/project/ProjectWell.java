package org.poreline.app.project;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Templates;
import org.poreline.conditioning.Conditioning;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.Finding;
import org.poreline.path.internal.PathParameters;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.DepthUnit;
import org.poreline.well.Well;
import org.poreline.well.WellPath;

/** A well as imported, the files that it came from, and all that the user decided about it. */
public record ProjectWell(
        Well well, Interpretation interpretation, Layout layout, List<SourceFile> sources, ReportChoices report) {
    public ProjectWell {
        sources = List.copyOf(sources);
    }

    public static ProjectWell of(Well well) {
        return new ProjectWell(well, Interpretation.DEFAULTS, Templates.standard(), List.of(), ReportChoices.USUAL);
    }

    /** The synthetic demo well, interpreted. */
    public static ProjectWell demo() {
        Finding synthetic = new Finding(
                Finding.Severity.NOTE,
                0,
                "These logs are synthetic: a seeded forward model made them, not a real well.");
        return of(SyntheticWell.demo())
                .withInterpretation(SyntheticWell.demoInterpretation())
                .withSource(new SourceFile("Synthetic demo", "forward model", "", List.of(), "", List.of(synthetic)));
    }

    /** The unit of its depths, zones and picks, after any correction by the user. */
    public DepthUnit depthUnit() {
        return interpretation.curves().depthUnit().orElse(well.depth().unit());
    }

    public ProjectWell withWell(Well newWell) {
        return new ProjectWell(newWell, interpretation, layout, sources, report);
    }

    public ProjectWell withInterpretation(Interpretation newInterpretation) {
        return new ProjectWell(well, newInterpretation, layout, sources, report);
    }

    public ProjectWell withLayout(Layout newLayout) {
        return new ProjectWell(well, interpretation, newLayout, sources, report);
    }

    public ProjectWell withSource(SourceFile source) {
        return withSources(Stream.concat(sources.stream(), Stream.of(source)).toList());
    }

    public ProjectWell withSources(List<SourceFile> newSources) {
        return new ProjectWell(well, interpretation, layout, newSources, report);
    }

    public ProjectWell withReport(ReportChoices choices) {
        return new ProjectWell(well, interpretation, layout, sources, choices);
    }

    /** Changes the recipe of the file that was added last. */
    public ProjectWell withRecipe(UnaryOperator<Recipe> change) {
        return withLastSource(last -> last.withRecipe(change.apply(last.recipe())));
    }

    public ProjectWell withLastSource(UnaryOperator<SourceFile> change) {
        List<SourceFile> all = new ArrayList<>(sources);
        SourceFile last = all.remove(all.size() - 1);
        all.add(change.apply(last));
        return withSources(all);
    }

    /** The path as the methods will see it, with the user's depth unit, choice of TVD curve and datum. */
    public WellPath path() {
        return PathParameters.withDatum(Conditioning.apply(well, interpretation.curves()), interpretation)
                .path();
    }
}
