package org.poreline.app.window.crossplots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.junit.jupiter.api.Test;
import org.poreline.app.charts.AxisSetting;
import org.poreline.app.window.WindowTest;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.regression.internal.CrossplotLine;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Family;
import org.poreline.well.Series;

class CrossplotOptionsTest extends WindowTest {
    private ChartPane open(String view) {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        interact(() -> window.showView(view));
        click("Maximise the view");
        return (ChartPane) shown(".chart-pane");
    }

    private JFreeChart drawn(ChartPane chart) {
        settle();
        waitUntil("the chart is drawn", () -> chart.chart().isPresent());
        return onFx(chart::chart).orElseThrow();
    }

    private static String notes(JFreeChart chart) {
        return IntStream.range(0, chart.getSubtitleCount())
                .mapToObj(chart::getSubtitle)
                .map(title -> title instanceof TextTitle text ? text.getText() : "")
                .collect(Collectors.joining("\n"));
    }

    private void choose(String list, KeyCode... letters) {
        Node box = shown(list);
        interact(box::requestFocus);
        type(letters[0]);
        shown("#find");
        type(Arrays.copyOfRange(letters, 1, letters.length)).type(KeyCode.ENTER);
    }

    @Test
    void aPlotTakesTypedLimitsALogarithmicAxisAColourAndAFilterAndIsCopied() {
        ChartPane chart = open("Vp/Vs against P impedance");
        drawn(chart);
        click(".chart-options");
        enter("#axis-y-from", "2.2");
        enter("#axis-y-to", "1.4");
        click("#axis-x-log");
        XYPlot plot = drawn(chart).getXYPlot();
        assertThat(List.of(AxisSetting.start(plot.getRangeAxis()), AxisSetting.end(plot.getRangeAxis())))
                .containsExactly(2.2, 1.4);
        assertThat(plot.getDomainAxis()).isInstanceOf(LogAxis.class);
        enter("#axis-x-from", "0");
        assertThat(refusals).containsExactly("The limits of a logarithmic axis must be above 0.");

        choose("#curve-Colour", KeyCode.R, KeyCode.H, KeyCode.O, KeyCode.B);
        choose("#curve-Filter", KeyCode.G, KeyCode.R);
        enter("#filter-filter-to", "40");
        JFreeChart styled = drawn(chart);
        assertThat(notes(styled)).contains("Only samples where GR is at most 40");
        assertThat(IntStream.range(0, styled.getSubtitleCount()).mapToObj(styled::getSubtitle))
                .anyMatch(title -> title instanceof PaintScaleLegend bar
                        && bar.getAxis().getLabel().startsWith("RHOB"));
        Series gamma = result().series(Family.GAMMA_RAY);
        List<Double> plotted = new ArrayList<>();
        interact(() -> chart.frame().orElseThrow().visitSamples((index, x, y) -> plotted.add(gamma.at(index))));
        assertThat(plotted).hasSizeGreaterThan(100).allMatch(value -> value <= 40);

        click("Copy the plot or table");
        waitUntil(
                "the picture is on the clipboard",
                () -> Clipboard.getSystemClipboard().hasImage());
    }

    @Test
    void aRegressionLineBecomesACurve() {
        ChartPane chart = open("Any two curves");
        choose("#curve-X", KeyCode.P, KeyCode.H, KeyCode.I, KeyCode.T);
        choose("#curve-Y", KeyCode.R, KeyCode.T);
        click("Regression line");
        assertThat(notes(drawn(chart))).contains("RT = 10^(", "left out of the fit", "decades");

        click("Make it a curve…");
        enter("#regression-name", "RT_LINE");
        waitUntil(
                "the curve is made",
                () -> workbench.result().orElseThrow().curve("RT_LINE").isPresent());

        Result result = result();
        Series porosity = result.series(Output.PHIT);
        CrossplotLine line = CrossplotLine.fit(
                IntStream.range(0, porosity.size()), porosity, false, result.series(Family.DEEP_RESISTIVITY), true);
        assertThat(result.curve("RT_LINE").orElseThrow().values().at(400) / line.at(porosity.at(400)))
                .isCloseTo(1, within(1e-4));
    }
}
