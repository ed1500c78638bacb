package org.poreline.app.print;

import java.awt.Font;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.app.tracks.Fonts;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;
import org.poreline.app.tracks.Sheet;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

/** The well's heading at the top of each printed page. */
final class Heading {
    static final double HEIGHT = 60;

    private static final Font NAME = Fonts.of(Font.BOLD, 20);
    private static final Font FACT = Fonts.of(Font.PLAIN, 12);

    private Heading() {}

    static void paint(Pen pen, Sheet sheet, Interval depths, double scale, String page) {
        DepthFrame frame = sheet.frame();
        double width = sheet.width();
        String ratio = "1:" + Statistics.text(scale, 7);
        String range = Statistics.text(depths.top(), 6) + " to " + Statistics.text(depths.base(), 6) + " "
                + frame.unit().symbol() + " " + frame.reference();
        List<Interval> picks = sheet.result().interpretation().picks();
        String picked = picks.isEmpty()
                ? "No water pick"
                : (picks.size() == 1 ? "Water pick " : "Water picks ")
                        + picks.stream().map(Interval::toString).collect(Collectors.joining(", ")) + " "
                        + frame.axis().unit().symbol() + " MD";
        String version = Heading.class.getPackage().getImplementationVersion();
        line(pen, NAME, 11, width, sheet.result().well().name(), ratio);
        line(pen, FACT, 33, width, about(sheet, frame.unit()), range);
        line(pen, Pen.TEXT, 48, width, picked, "Poreline" + (version == null ? "" : " " + version) + page);
    }

    private static String about(Sheet sheet, DepthUnit unit) {
        Identity identity = sheet.result().well().identity();
        Datum datum = sheet.result().well().datum();
        String elevation = !datum.hasElevation()
                ? ""
                : (datum.reference().isEmpty() ? "Depth reference" : datum.reference()) + " "
                        + Statistics.text(datum.elevation() / unit.metres(), 6) + " " + unit.symbol()
                        + " above sea level";
        return Stream.of(sheet.layout().name(), elevation, identity.uwi(), identity.field(), identity.company())
                .filter(fact -> !fact.isBlank())
                .collect(Collectors.joining("; "));
    }

    private static void line(Pen pen, Font font, double y, double width, String left, String right) {
        pen.text(Pen.fitted(left, font, width - Pen.width(right, font) - 16), font, Palette.LIGHT.ink(), 0, y, 0);
        pen.text(right, font, Palette.LIGHT.ink(), width, y, 1);
    }
}
