package org.poreline.app.window.tracks;

import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;

/** Draws a zone. The zones that it overlaps give way. */
final class NewZoneDrag extends EditDrag {
    private final double anchor;
    private final String name;
    private String hint = "";

    NewZoneDrag(Workbench workbench, TrackPoint spot) {
        super(workbench);
        anchor = spot.depth();
        name = Zoning.freeName(spot.interpretation(), "Zone");
    }

    @Override
    public String hint() {
        return hint;
    }

    @Override
    public void move(TrackPoint to) {
        to.spanFrom(anchor).ifPresent(span -> {
            hint = name + " " + to.describe(span);
            workbench.preview(all -> Zoning.insert(all, Zone.of(name, span.top(), span.base())));
        });
    }

    @Override
    public void finish() {
        workbench.inform("Double-click a zone's band in the depth track to rename it.");
        super.finish();
    }

    @Override
    String description() {
        return "Add " + name;
    }

    @Override
    public boolean scrolls() {
        return true;
    }
}
