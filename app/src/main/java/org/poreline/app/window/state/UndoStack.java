package org.poreline.app.window.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poreline.app.project.Project;

/** The projects that the user has been through. They share their curves, so a step costs almost no memory. */
final class UndoStack {
    /** A project, the well that was shown, and the change that led to it. */
    record Step(Project project, int active, String description) {}

    private final List<Step> steps = new ArrayList<>();
    private int position;

    UndoStack(Project project) {
        steps.add(new Step(project, 0, ""));
    }

    Step current() {
        return steps.get(position);
    }

    void push(Step step) {
        steps.subList(position + 1, steps.size()).clear();
        steps.add(step);
        position++;
    }

    Optional<Step> toUndo() {
        return position > 0 ? Optional.of(current()) : Optional.empty();
    }

    Optional<Step> toRedo() {
        return position + 1 < steps.size() ? Optional.of(steps.get(position + 1)) : Optional.empty();
    }

    void move(int by) {
        position += by;
    }
}
