package org.poreline.app.window.field;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.app.field.CorrelationPanel;
import org.poreline.app.field.PanelView;
import org.poreline.app.field.PanelWell;
import org.poreline.app.field.WellSection;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.WellPath;

/**
 * A height in one of the panel's wells.
 *
 * @param index the well's place in the panel
 */
record PanelPoint(PanelCanvas.Frame frame, int index, WellSection section, double y) {

    private static final double REACH = 5;

    /** A zone's top or base. */
    record Boundary(Zone zone, boolean isTop, double shown) {
        String name() {
            return (isTop ? "top of " : "base of ") + zone.name();
        }

        double measured() {
            return isTop ? zone.interval().top() : zone.interval().base();
        }
    }

    /** The panel's index of the well under the pointer, whether or not it is drawn. */
    static Optional<Integer> wellAt(PanelCanvas.Frame frame, double x) {
        return x < CorrelationPanel.AXIS
                ? Optional.empty()
                : frame.panel().wellAt(x + frame.view().shift()).stream()
                        .boxed()
                        .findFirst();
    }

    /** The point, if it is on the logs of a well that is drawn. */
    static Optional<PanelPoint> at(PanelCanvas.Frame frame, double x, double y) {
        return wellAt(frame, x)
                .filter(any -> y >= frame.view().bodyTop())
                .flatMap(index -> frame.panel()
                        .wells()
                        .get(index)
                        .section()
                        .map(section -> new PanelPoint(frame, index, section, y)));
    }

    /** The well's place in the project. */
    int place() {
        return frame.places().get(index);
    }

    PanelWell well() {
        return frame.panel().wells().get(index);
    }

    Interpretation interpretation() {
        return section.result().interpretation();
    }

    DepthAxis axis() {
        return section.result().well().depth();
    }

    PanelPoint at(PanelView view, double newY) {
        return new PanelPoint(new PanelCanvas.Frame(frame.panel(), view, frame.places()), index, section, newY);
    }

    private double shown() {
        return frame.view().depthAt(y) + well().offset();
    }

    boolean isOnLogs() {
        return section.sheet().frame().extent().contains(shown());
    }

    /** The measured depth, to a tenth of its unit unless a pixel is finer than that. */
    double measured() {
        double steps = frame.view().zoom() > 10 ? 100 : 10;
        return Math.rint(section.measured(shown()) * steps) / steps;
    }

    /** The boundary within reach. Where one zone ends and the next begins, it is the top. */
    Optional<Boundary> boundary() {
        return section.spans().stream()
                .flatMap(span -> Stream.of(
                        new Boundary(span.zone(), true, span.top()), new Boundary(span.zone(), false, span.base())))
                .filter(boundary ->
                        Math.abs(boundary.shown - shown()) * frame.view().zoom() <= REACH)
                .min(Comparator.<Boundary>comparingDouble(boundary -> Math.abs(boundary.shown - shown()))
                        .thenComparing(boundary -> !boundary.isTop));
    }

    /** The well and a measured depth in it, in words. */
    String describe(double measured) {
        WellPath path = section.result().well().path();
        String unit = axis().unit().symbol();
        String subsea = path.has(DepthScale.TVDSS) && path.source() != WellPath.Source.TAKEN_AS_VERTICAL
                ? String.format(Locale.ROOT, ", %.1f %s TVDSS", path.to(DepthScale.TVDSS, measured), unit)
                : "";
        return String.format(Locale.ROOT, "%s at %.1f %s MD%s", well().name(), measured, unit, subsea);
    }
}
