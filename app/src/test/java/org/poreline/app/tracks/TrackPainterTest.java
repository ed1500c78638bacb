package org.poreline.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.Trace;
import org.poreline.app.layout.Track;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** Paints red curves on a track 100 pixels wide and 400 high, and reads the pixels. */
class TrackPainterTest {
    private static final int TOP = 100;
    private static final int HEIGHT = 400;
    private static final Scale PERCENT = Scale.linear(0, 100);
    private static final Track DEPTH = new Track("Depth", Track.Kind.DEPTH, 70, List.of(), List.of());

    private static DepthAxis axis(int size, IntToDoubleFunction depth) {
        return DepthAxis.of(DepthUnit.METRE, Series.compute(size, depth).toArray());
    }

    private static Curve curve(String name, int size, IntToDoubleFunction value) {
        return Curve.of(name, "", "", Series.compute(size, value));
    }

    private static Sheet sheet(DepthAxis axis, Scale scale, List<Fill> fills, Curve... curves) {
        List<Trace> traces = Arrays.stream(curves)
                .map(curve ->
                        new Trace(CurveRef.input(curve.name()), "", scale, new Colour("#ff0000"), Trace.Style.SOLID, 1))
                .toList();
        Layout layout = new Layout(
                "",
                List.of(new Track("", Track.Kind.CURVES, 100, traces, fills), DEPTH),
                DepthScale.MD,
                Optional.empty());
        return Sheet.of(Engine.interpret(Well.of("W", axis, List.of(curves)), Interpretation.DEFAULTS), layout);
    }

    private static BufferedImage paint(Sheet sheet, Pen.Quality quality) {
        BufferedImage image = new BufferedImage(170, TOP + HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        Viewport view = new Viewport(sheet.frame(), sheet.frame().extent(), TOP, HEIGHT);
        new TrackPainter(new Pen(g, Palette.LIGHT, 1, quality), sheet, view).paint();
        g.dispose();
        return image;
    }

    private static boolean hasRed(BufferedImage image, int left, int right, int top, int base) {
        return IntStream.of(image.getRGB(left, TOP + top, right - left, base - top, null, 0, right - left))
                .mapToObj(Color::new)
                .anyMatch(colour -> colour.getRed() - colour.getGreen() > 20);
    }

    @ParameterizedTest
    @EnumSource(Pen.Quality.class)
    void aOneSampleSpikeInAMillionShowsOutToItsTip(Pen.Quality quality) {
        int size = 1_000_000;
        Curve spiky = curve("X", size, i -> i == 250_013 ? 95 : i == 749_999 ? 5 : 50);
        BufferedImage image = paint(sheet(axis(size, i -> 0.01 * i), PERCENT, List.of(), spiky), quality);
        assertThat(hasRed(image, 92, 96, 98, 103)).isTrue();
        assertThat(hasRed(image, 4, 8, 298, 303)).isTrue();
        assertThat(hasRed(image, 55, 99, 104, 399)).isFalse();
    }

    @Test
    void rowsHoldEverySampleInViewWithItsExactExtremes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            int size = 2 + random.nextInt(trial % 2 == 0 ? 500 : 300_000);
            double[] depths = random.doubles(size)
                    .map(u -> u < 0.001 ? 20 : 0.05 + 0.1 * u)
                    .toArray();
            Arrays.parallelPrefix(depths, Double::sum);
            DepthAxis axis = DepthAxis.of(DepthUnit.METRE, depths);
            Series values = Series.compute(size, i -> (i / 700) % 5 == 3 ? Double.NaN : (float) random.nextGaussian());
            Interval depthsInView =
                    new Interval(axis.base() * 0.3 * random.nextDouble(), axis.base() * (0.5 + random.nextDouble()));
            DepthFrame frame = DepthFrame.of(Well.of("W", axis, List.of()), Templates.standard());
            Viewport view = new Viewport(frame, depthsInView, TOP, HEIGHT);
            Rows rows = new Rows(view, 1);
            float[] extremes = MinMaxIndex.of(values, rows);
            assertThat(rows.from[0]).isLessThanOrEqualTo(axis.from(depthsInView.top()));
            assertThat(rows.from[rows.count]).isGreaterThanOrEqualTo(axis.to(depthsInView.base()));
            for (int r = 0; r < rows.count; r++) {
                var present = IntStream.range(rows.from[r], rows.from[r + 1])
                        .mapToDouble(values::at)
                        .filter(Double::isFinite)
                        .summaryStatistics();
                assertThat(new double[] {extremes[2 * r], extremes[2 * r + 1]})
                        .containsExactly(present.getMin(), present.getMax());
                assertThat(view.y(axis.at(rows.from[r + 1] - 1))).isCloseTo(rows.y[r], within(1.6));
            }
        }
    }

    @Test
    void linesBreakAtAbsentValuesAndGapsAndALoneSampleShows() {
        DepthAxis axis = axis(351, i -> i <= 300 ? i : i + 50);
        Curve broken = curve("X", 351, i -> i > 100 && i < 200 && i != 150 ? Double.NaN : 50);
        BufferedImage image = paint(sheet(axis, PERCENT, List.of(), broken), Pen.Quality.SCREEN);
        assertThat(hasRed(image, 48, 52, 90, 100)).isTrue();
        assertThat(hasRed(image, 1, 99, 102, 147)).isFalse();
        assertThat(hasRed(image, 48, 52, 148, 152)).isTrue();
        assertThat(hasRed(image, 1, 99, 302, 349)).isFalse();
        assertThat(hasRed(image, 48, 52, 355, 360)).isTrue();
    }

    @Test
    void aLogarithmicCurveLiesByItsDecadeAndWrapsWhenOffScale() {
        Curve resistivity = curve("X", 401, i -> i < 200 ? 20 : 20_000);
        BufferedImage image =
                paint(sheet(axis(401, i -> i), new Scale(0.2, 2000, true), List.of(), resistivity), Pen.Quality.QUICK);
        assertThat(hasRed(image, 49, 52, 50, 60)).isTrue();
        assertThat(hasRed(image, 24, 27, 300, 310)).isTrue();
        assertThat(hasRed(image, 30, 99, 300, 310)).isFalse();
    }

    @Test
    void aCrossoverIsShadedOnlyOnItsSide() {
        Fill crossover = new Fill("", "input:A", "input:B", Fill.Where.LEFT, new Colour("#0000ff"), Fill.Pattern.PLAIN);
        Sheet sheet = sheet(
                axis(2, i -> i),
                PERCENT,
                List.of(crossover),
                curve("A", 2, i -> 100 * i),
                curve("B", 2, i -> 100 - 100 * i));
        BufferedImage image = paint(sheet, Pen.Quality.SCREEN);
        int shaded = Palette.LIGHT.tint(Color.BLUE, 0.42).getRGB();
        assertThat(image.getRGB(50, TOP + 170)).isEqualTo(shaded);
        assertThat(image.getRGB(50, TOP + 230)).isNotEqualTo(shaded);
        assertThat(image.getRGB(20, TOP + 170)).isNotEqualTo(shaded);
    }

    @Test
    void verticalDepthsInFeetMapBothWaysAndAClimbIsOwnedUpTo() {
        Curve tvd = Curve.of(
                "TVD", "m", "", Series.compute(101, i -> i < 10 ? Double.NaN : 900 + 0.5 * Math.min(i, 180 - i)));
        Well well = Well.of("W", axis(101, i -> 1000 + i), List.of(tvd));
        DepthFrame frame =
                DepthFrame.of(well, Templates.standard().withDepths(DepthScale.TVD, Optional.of(DepthUnit.FOOT)));
        assertThat(frame.shown(1050.5)).isCloseTo(925.25 / 0.3048, within(1e-9));
        assertThat(frame.measured(925.25 / 0.3048)).isCloseTo(1050.5, within(1e-9));
        assertThat(frame.extent().top()).isCloseTo(905 / 0.3048, within(1e-9));
        assertThat(frame.climbs()).isTrue();
    }

    @Test
    void theLoggedIntervalIgnoresAGammaRayRunToSurface() {
        Curve gamma = Curve.of("GR", "API", "", Series.compute(1000, i -> 60));
        Curve density =
                Curve.of("RHOB", "g/cm3", "", Series.compute(1000, i -> i >= 700 && i <= 950 ? 2.3 : Double.NaN));
        Curve sonic = Curve.of("DT", "us/ft", "", Series.compute(1000, i -> i >= 800 && i <= 960 ? 80 : Double.NaN));
        Well well = Well.of("W", axis(1000, i -> i), List.of(gamma, density, sonic));
        Sheet sheet = Sheet.of(Engine.interpret(well, Interpretation.DEFAULTS), Templates.standard());
        assertThat(sheet.loggedInterval()).isEqualTo(new Interval(700, 960));
        assertThat(sheet.mainInterval()).isEqualTo(new Interval(800, 950));
        assertThat(sheet.columns())
                .extracting(column -> column.track().title())
                .contains("Density-neutron")
                .doesNotContain("Resistivity", "Fluid modulus");
    }
}
