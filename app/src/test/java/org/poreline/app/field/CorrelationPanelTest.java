package org.poreline.app.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.app.field.WellGap.Band;
import org.poreline.app.field.WellGap.Edge;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.PanelPrint;
import org.poreline.app.print.Paper;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tracks.Palette;
import org.poreline.engine.Engine;
import org.poreline.field.internal.TopEdits;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;
import org.poreline.method.Result;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;

class CorrelationPanelTest {

    private static final PanelSetup FLAT = PanelSetup.DEFAULTS.withFlattening(Optional.of("oil sand"));
    private static final Result NORTH = result(SyntheticField.north(), all -> all);

    private static Result result(ProjectWell well, UnaryOperator<Interpretation> change) {
        return Engine.interpret(well.well(), change.apply(well.interpretation()));
    }

    private static Band band(CorrelationPanel panel, String zone) {
        return panel.gaps().get(0).bands().stream()
                .filter(band -> band.name().equals(zone))
                .findFirst()
                .orElseThrow();
    }

    private static void assertEdge(Optional<Edge> edge, double top, double base) {
        assertThat(new double[] {edge.orElseThrow().top(), edge.orElseThrow().base()})
                .containsExactly(new double[] {top, base}, within(1e-6));
    }

    @Test
    void zonesAreJoinedAtTheirVerticalDepths() {
        List<Result> wells = List.of(NORTH, result(SyntheticField.slant(), all -> all));
        Band subsea = band(CorrelationPanel.of(wells, PanelSetup.DEFAULTS), "Oil sand");
        assertEdge(subsea.left(), 2532, 2566);
        assertEdge(subsea.right(), 1261, 1278);

        CorrelationPanel flat = CorrelationPanel.of(wells, FLAT);
        assertEdge(band(flat, "Water sand").left(), 44, 92);
        assertEdge(band(flat, "Water sand").right(), 22, 46);
        // 400 + 2562 sin 60° to the east, and 1000 to the south.
        assertThat(flat.gaps().get(0).distance()).containsExactly("2.8 km", "at the top");
    }

    @Test
    void aWellInFeetAndATopAboveTheLogsKeepTheirTrueDepths() {
        ProjectWell north = SyntheticField.north();
        Result inFeet = result(north.withWell(north.well().withDepthUnit(DepthUnit.FOOT)), all -> all);
        assertEdge(
                band(CorrelationPanel.of(List.of(NORTH, inFeet), FLAT), "Oil sand")
                        .right(),
                0,
                34 * 0.3048);

        Result capped = result(SyntheticField.slant(), all -> all.withZone(Zone.of("Cap", 2000, 2522)));
        assertEdge(
                band(CorrelationPanel.of(List.of(capped, NORTH), PanelSetup.DEFAULTS), "Cap")
                        .left(),
                980,
                1241);
    }

    @Test
    void aMissingZonePinchesOutOnlyWhereItsNeighboursTouch() {
        Result closed = result(SyntheticField.north(), all -> {
            Interpretation without = Zoning.remove(all, "Oil sand");
            return TopEdits.move(without, without.zone("Gas sand").orElseThrow(), false, 2606);
        });
        Result unpicked = result(SyntheticField.north(), all -> Zoning.remove(all, "Oil sand"));

        assertEdge(
                band(CorrelationPanel.of(List.of(NORTH, closed), PanelSetup.DEFAULTS), "Oil sand")
                        .right(),
                2576,
                2576);
        CorrelationPanel flat = CorrelationPanel.of(List.of(NORTH, unpicked), FLAT);
        assertThat(band(flat, "Oil sand").right()).isEmpty();
        assertThat(flat.wells().get(1).caution()).isEqualTo("No such top: not flattened");
        assertThat(flat.wells().get(1).offset()).isCloseTo(2532, within(1e-6));
    }

    @Test
    void contactsAreJoinedOnlyAtOneLevel() {
        Result one = result(
                SyntheticField.north(), all -> all.with("contact.fwl", "2560").with("contact.goc", "2500"));
        Result other = result(
                SyntheticField.slant(), all -> all.with("contact.fwl", "2560").with("contact.goc", "1270"));

        assertThat(CorrelationPanel.of(List.of(one, other), FLAT).gaps().get(0).contacts())
                .extracting(line -> line.isFreeWater() + " " + Math.rint(line.left()) + " " + Math.rint(line.right()))
                .containsExactlyInAnyOrder("true 28.0 1299.0", "false -32.0 NaN", "false NaN 9.0");
    }

    @Test
    void everyWellIsInViewAtFirst() {
        Result shallow = result(SyntheticField.slant(), all -> all);
        Interval shown = CorrelationPanel.of(List.of(NORTH, shallow, NORTH), PanelSetup.DEFAULTS)
                .usualDepths()
                .orElseThrow();

        assertThat(shown.top()).isLessThan(1261);
        assertThat(shown.base()).isGreaterThan(2566);
    }

    @Test
    void aPrintIsTrueToItsScale() {
        PanelSetup setup = FLAT.withPrint(Optional.of(new Interval(-10, 40)), OptionalDouble.of(500));
        Drawing page =
                new PanelPrint(List.of(NORTH, NORTH), setup, Paper.A3).pages().get(0);
        BufferedImage image = page.image(127);

        // The gap is the middle of the page, less half of the axis. There the oil sand is one colour but for its name.
        int sand = Palette.LIGHT
                .tint(Palette.LIGHT.colour(new Colour("orange")), 0.3)
                .getRGB();
        int[] rows = IntStream.range(0, image.getHeight())
                .filter(y -> image.getRGB(image.getWidth() / 2 + 20, y) == sand)
                .toArray();
        // 34 m at 1:500 is 68 mm, and there are five dots to a millimetre. The lines of the top and base cover a
        // little.
        assertThat(rows[rows.length - 1] - rows[0] + 1).isBetween(340 - 5, 340);
    }

    @Test
    void wellsThatDoNotFitGoOnFurtherPagesAndFiguresFitTheirBox() {
        List<Result> seven = Collections.nCopies(7, NORTH);
        // Four fit across, and the second page repeats the fourth.
        assertThat(new PanelPrint(seven, FLAT, Paper.A4_LANDSCAPE).pages()).hasSize(2);
        assertThat(PanelPrint.figures(seven, FLAT, 480, 600)).allSatisfy(figure -> {
            assertThat(figure.width()).isLessThanOrEqualTo(480);
            assertThat(figure.height()).isLessThanOrEqualTo(600);
        });
    }

    @Test
    void aScrolledFrameEqualsOneThatIsPaintedAfresh() {
        CorrelationPanel panel = CorrelationPanel.of(List.of(NORTH, NORTH, NORTH), FLAT);
        PanelView view = PanelView.of(panel, new Interval(-30, 60), 700, 500);
        PanelView moved = view.at(-11.3, view.zoom(), 90);
        PanelRenderer scrolled = new PanelRenderer();
        scrolled.render(panel, view, Palette.LIGHT, 1);

        BufferedImage kept = scrolled.render(panel, moved, Palette.LIGHT, 1);
        BufferedImage fresh = new PanelRenderer().render(panel, moved, Palette.LIGHT, 1);
        assertThat(kept.getRGB(0, 0, 700, 500, null, 0, 700)).isEqualTo(fresh.getRGB(0, 0, 700, 500, null, 0, 700));
    }
}
