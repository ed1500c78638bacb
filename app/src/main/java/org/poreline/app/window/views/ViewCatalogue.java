package org.poreline.app.window.views;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.poreline.app.layout.WorkStep;

/** Every view, listed under the steps of the work that use it. */
public final class ViewCatalogue {
    private final Map<WorkStep, List<View>> bySteps = new EnumMap<>(WorkStep.class);
    private final Map<String, View> byTitle = new LinkedHashMap<>();
    private final Set<View> specialised = new HashSet<>();

    @SafeVarargs
    public final void add(WorkStep step, List<View>... lists) {
        for (List<View> views : lists) {
            views.forEach(view -> bySteps.computeIfAbsent(step, key -> new ArrayList<>())
                    .add(byTitle.computeIfAbsent(view.title(), title -> view)));
        }
    }

    /** As {@link #add}, for views that the step seldom needs. */
    @SafeVarargs
    public final void addSpecialised(WorkStep step, List<View>... lists) {
        for (List<View> views : lists) {
            add(step, views);
            specialised.addAll(views);
        }
    }

    boolean isSpecialised(View view) {
        return specialised.contains(view);
    }

    /** Adds those that no step has. */
    public void addOthers(List<View> views) {
        views.forEach(view -> byTitle.putIfAbsent(view.title(), view));
    }

    public List<View> of(WorkStep step) {
        return bySteps.getOrDefault(step, List.of());
    }

    public List<View> all() {
        return List.copyOf(byTitle.values());
    }

    public Optional<View> titled(String title) {
        return Optional.ofNullable(byTitle.get(title));
    }
}
