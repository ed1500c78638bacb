package org.poreline.app.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.Track;
import org.poreline.datasets.internal.DataKind;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Datum;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;
import org.poreline.well.Survey;
import org.poreline.well.Well;

class DepthFrameTest {
    private static Well well(double... inclinations) {
        return Well.of(
                        "W",
                        DepthAxis.of(
                                DepthUnit.METRE,
                                IntStream.rangeClosed(1000, 2000)
                                        .asDoubleStream()
                                        .toArray()),
                        List.of())
                .withDatum(new Datum("KB", 30, Double.NaN))
                .withSurvey(Optional.of(
                        Survey.ofAngles(DepthUnit.METRE, new double[] {1000, 2000}, inclinations, new double[2])));
    }

    private static Layout on(DepthScale scale) {
        return Templates.standard().withDepths(scale, Optional.empty());
    }

    @Test
    void tvdssHasTheOtherDepthsBesideIt() {
        DepthFrame frame = DepthFrame.of(well(60, 60), on(DepthScale.TVDSS));
        assertThat(frame.shown(1500)).isCloseTo(1220, within(1e-6));
        assertThat(frame.others()).containsExactly(DepthScale.MD, DepthScale.TVD);
        assertThat(frame.on(DepthScale.MD, 1220)).isCloseTo(1500, within(1e-6));
        assertThat(frame.on(DepthScale.TVD, 1220)).isCloseTo(1250, within(1e-6));
    }

    @Test
    void aHoleThatClimbsNeverFoldsBack() {
        DepthFrame frame = DepthFrame.of(well(60, 110), on(DepthScale.TVD));
        assertThat(IntStream.rangeClosed(1000, 2000).mapToDouble(frame::shown).toArray())
                .isSorted();
        assertThat(frame.climbs()).isTrue();
    }

    @Test
    void aScaleThatTheWellLacksIsRefusedWhenAskedAndReplacedWhenStored() {
        assertThatThrownBy(() -> DepthFrame.check(well(90, 95), DepthScale.TVD))
                .hasMessageContaining("level or climbs");
        assertThat(DepthFrame.of(well(90, 95), on(DepthScale.TVD)).scale()).isEqualTo(DepthScale.MD);
        Well noDatum = well(60, 60).withDatum(Datum.UNKNOWN);
        assertThatThrownBy(() -> DepthFrame.check(noDatum, DepthScale.TVDSS)).hasMessageContaining("datum.elevation");
        assertThat(DepthFrame.of(noDatum, on(DepthScale.TVDSS)).reference()).isEqualTo("TVD");
    }

    @Test
    void anIntervalIsDrawnAtItsDepthsInATrackThatOnlyAWellWithDataHas() {
        Layout layout = on(DepthScale.TVDSS).withDataTrack();
        Well well = well(60, 60);
        assertThat(Sheet.of(Engine.interpret(well, Interpretation.DEFAULTS), layout)
                        .columns())
                .noneMatch(column -> column.is(Track.Kind.DATA));
        Intervals open = new Intervals(
                DataKind.PERFORATIONS.key(), "P", List.of(new Interval(1200, 1400)), List.of(), List.of());
        Sheet sheet = Sheet.of(Engine.interpret(well.withIntervals(List.of(open)), Interpretation.DEFAULTS), layout);
        BufferedImage image = new BufferedImage(600, 600, BufferedImage.TYPE_INT_RGB);
        Viewport view = new Viewport(sheet.frame(), sheet.frame().extent(), 100, 500);
        new TrackPainter(new Pen(image.createGraphics(), Palette.LIGHT, 1, Pen.Quality.PRINT), sheet, view).paint();
        int x = (int) sheet.columns().stream()
                        .filter(column -> column.is(Track.Kind.DATA))
                        .findFirst()
                        .orElseThrow()
                        .left()
                + 6;
        assertThat(image.getRGB(x, 250)).isEqualTo(Palette.LIGHT.ink().getRGB());
        assertThat(image.getRGB(x, 350)).isEqualTo(Palette.LIGHT.paper().getRGB());
    }
}
