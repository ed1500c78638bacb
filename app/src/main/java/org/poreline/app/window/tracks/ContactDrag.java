package org.poreline.app.window.tracks;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Cursor;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.method.Setting;
import org.poreline.pressure.internal.Contacts;
import org.poreline.pressure.internal.Contacts.Crossing;
import org.poreline.well.Series;

/** Moves a fluid contact: for the zone if that has its own or is selected, and otherwise for the well. */
final class ContactDrag extends EditDrag {
    private final Crossing crossing;
    private final Series subsea;
    private final Optional<String> zone;
    private String level = "";

    private ContactDrag(Workbench workbench, Result result, Crossing crossing) {
        super(workbench);
        this.crossing = crossing;
        subsea = Contacts.subsea(result);
        Setting.Origin origin =
                result.setting(crossing.contact(), crossing.segment()).origin();
        // A contact from pressure points holds in one compartment, so it must not become the whole well's.
        zone = crossing.segment()
                .zone()
                .map(Zone::name)
                .filter(name -> origin != Setting.Origin.WELL
                        || workbench.zoneProperty().get().equals(Optional.of(name)));
    }

    static Optional<ContactDrag> at(Workbench workbench, TrackPoint spot) {
        return Contacts.of(spot.result()).crossings().stream()
                .filter(crossing -> spot.distanceTo(crossing.measured()) <= TrackPoint.REACH)
                .min(Comparator.comparingDouble(crossing -> spot.distanceTo(crossing.measured())))
                .map(crossing -> new ContactDrag(workbench, spot.result(), crossing));
    }

    @Override
    public Cursor cursor() {
        return Cursor.V_RESIZE;
    }

    private String name() {
        return crossing.contact().label().toLowerCase(Locale.ROOT);
    }

    private String scope() {
        return zone.map(name -> " in " + name).orElse(" for the well");
    }

    @Override
    public String hint() {
        return level.isEmpty()
                ? "Drag the " + name() + scope()
                : "The " + name() + " at " + level + " m TVDSS" + scope();
    }

    @Override
    public void move(TrackPoint to) {
        double depth = to.axis().interpolate(subsea, to.depth());
        if (!Double.isNaN(depth)) {
            level = String.format(Locale.ROOT, "%.1f", depth);
            workbench.preview(Workbench.setting(crossing.contact().key(), level, zone));
        }
    }

    @Override
    String description() {
        return "Move the " + name() + " to " + level + " m TVDSS";
    }

    @Override
    public boolean scrolls() {
        return true;
    }
}
