package org.poreline.app.window.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.ZoneOrder;

/** The zone that the plan and the comparisons share. Until the user chooses one, it is the one that the panel is flattened on. */
final class ZoneChoice {

    private final Workbench workbench;
    private final Runnable changed;
    private final List<ComboBox<Optional<String>>> boxes = new ArrayList<>();
    private Optional<String> chosen = Optional.empty();
    private boolean isUsers;
    private boolean isRefreshing;

    ZoneChoice(Workbench workbench, Runnable changed) {
        this.workbench = workbench;
        this.changed = changed;
    }

    /** A further list of the zones, with these words for none. */
    ComboBox<Optional<String>> box(String id, String none) {
        ComboBox<Optional<String>> box = Controls.choice(List.of(), zone -> zone.orElse(none));
        box.setId(id);
        box.setPrefWidth(180);
        box.valueProperty().addListener((property, old, zone) -> {
            if (!isRefreshing && zone != null) {
                chosen = zone;
                isUsers = true;
                changed.run();
            }
        });
        boxes.add(box);
        return box;
    }

    /** Brings the lists up to date, and returns the zone. */
    Optional<String> refresh() {
        List<String> zones = PanelEdits.zonesOf(workbench.project().wells());
        Optional<String> zone = (isUsers
                        ? chosen
                        : workbench.project().panel().flattenOn().or(workbench.zoneProperty()::get))
                .flatMap(name ->
                        zones.stream().filter(one -> ZoneOrder.same(one, name)).findFirst());
        isRefreshing = true;
        for (ComboBox<Optional<String>> box : boxes) {
            Controls.setItems(
                    box,
                    Stream.concat(
                                    Stream.of(Optional.<String>empty()),
                                    zones.stream().map(Optional::of))
                            .toList());
            box.setValue(zone);
        }
        isRefreshing = false;
        return zone;
    }
}
