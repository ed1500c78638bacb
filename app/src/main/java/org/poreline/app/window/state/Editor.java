package org.poreline.app.window.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.poreline.app.field.WellResults;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.state.UndoStack.Step;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.RecoveredInterpretation;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;

/** Turns edits into sessions. An edit becomes an undo step only once the engine has accepted it. */
final class Editor {
    /** What to do once an edit is accepted and shown, or refused. */
    record Outcome(Runnable accepted, Consumer<String> refused) {}

    private record Pending(Step step, Outcome outcome) {}

    private final Background background;
    private final WellResults results = new WellResults();
    private final Consumer<Session> show;
    private final Consumer<String> refuse;
    private final List<Pending> pending = new ArrayList<>();
    private UndoStack steps;
    private Session settled;
    private Session latest;
    private int active;
    private @Nullable UnaryOperator<Interpretation> dragged;

    Editor(Project empty, Executor ownThread, Consumer<Session> show, Consumer<String> refuse) {
        background = new Background(ownThread);
        this.show = show;
        this.refuse = refuse;
        steps = new UndoStack(empty);
        settled = new Session(empty, 0, Optional.empty());
        latest = settled;
    }

    UndoStack steps() {
        return steps;
    }

    WellResults results() {
        return results;
    }

    boolean isIdle() {
        return background.isIdle();
    }

    boolean isDragging() {
        return dragged != null;
    }

    int active() {
        return active;
    }

    /** The project with every edit so far, including those that the engine has yet to accept. */
    Project head() {
        return pending.isEmpty()
                ? steps.current().project()
                : pending.get(pending.size() - 1).step.project();
    }

    void load(Project project) {
        steps = new UndoStack(project);
        pending.clear();
        activate(0);
    }

    void activate(int index) {
        active = index;
        settle();
    }

    void edit(String description, UnaryOperator<Project> change, boolean showLastWell, Outcome outcome) {
        try {
            Project changed = change.apply(head());
            if (!changed.equals(head())) {
                active = showLastWell ? changed.wells().size() - 1 : active;
                String well = active < changed.wells().size()
                        ? changed.wells().get(active).well().name()
                        : "";
                pending.add(new Pending(
                        new Step(changed.withChange(well, description, kindOf(head(), changed)), active, description),
                        outcome));
            } else {
                outcome.accepted.run();
            }
        } catch (InvalidInputException refusal) {
            outcome.refused.accept(String.valueOf(refusal.getMessage()));
        }
        settle();
    }

    private static Change.Kind kindOf(Project before, Project after) {
        if (after.wells().size() > before.wells().size()) {
            return Change.Kind.OPEN;
        }
        return fileCount(after) > fileCount(before) ? Change.Kind.IMPORT : Change.Kind.EDIT;
    }

    private static int fileCount(Project project) {
        return project.wells().stream().mapToInt(well -> well.sources().size()).sum();
    }

    void editWell(String description, UnaryOperator<ProjectWell> change, Outcome outcome) {
        edit(description, project -> onActive(project, change), false, outcome);
    }

    Outcome then(Runnable accepted) {
        return new Outcome(accepted, refuse);
    }

    private Project onActive(Project project, UnaryOperator<ProjectWell> change) {
        if (project.wells().isEmpty()) {
            throw new InvalidInputException("Open a well first.");
        }
        return project.withWell(active, change.apply(project.wells().get(active)));
    }

    static UnaryOperator<ProjectWell> onInterpretation(UnaryOperator<Interpretation> change) {
        return well -> well.withInterpretation(change.apply(well.interpretation()));
    }

    void preview(UnaryOperator<Interpretation> change, Consumer<String> notYet) {
        dragged = change;
        try {
            Project project = onActive(head(), onInterpretation(change));
            int index = active;
            Session known = latest;
            background.follow(
                    () -> compute(project, index, project, known),
                    session -> {
                        latest = session;
                        show.accept(session);
                    },
                    notYet);
        } catch (InvalidInputException refusal) {
            notYet.accept(String.valueOf(refusal.getMessage()));
        }
    }

    void commit(String description) {
        if (dragged != null) {
            editWell(description, onInterpretation(dragged), then(() -> {}));
        }
    }

    /** Moves back (-1) or forward (1), and returns the description of the step crossed. */
    Optional<String> travel(int direction) {
        if (!pending.isEmpty()) {
            Optional<String> dropped = direction < 0
                    ? Optional.of(pending.remove(pending.size() - 1).step.description())
                    : Optional.empty();
            settle();
            return dropped;
        }
        Optional<Step> crossed = direction < 0 ? steps.toUndo() : steps.toRedo();
        crossed.ifPresent(step -> {
            steps.move(direction);
            activate(step.active());
        });
        return crossed.map(Step::description);
    }

    /** Ends any drag, and brings the shown session up to the head. */
    void settle() {
        dragged = null;
        Project project = head();
        active = Math.max(0, Math.min(active, project.wells().size() - 1));
        int index = active;
        Project trusted = steps.current().project();
        Session known = isCurrent(latest, project, index) ? latest : settled;
        if (isCurrent(known, project, index)
                && uncheckedWells(project, index, trusted).isEmpty()) {
            background.cancel();
            accept(new Session(project, index, known.result()));
        } else {
            background.replace(() -> compute(project, index, trusted, known), this::accept, this::reject);
        }
    }

    private void accept(Session session) {
        List<Pending> accepted = List.copyOf(pending);
        pending.clear();
        accepted.forEach(edit -> steps.push(edit.step));
        settled = session;
        latest = session;
        results.retain(session.project().wells());
        session.well().ifPresent(well -> session.result().ifPresent(result -> results.keep(well, result)));
        show.accept(session);
        accepted.forEach(edit -> edit.outcome.accepted.run());
    }

    private void reject(String reason) {
        if (!pending.isEmpty()) {
            pending.remove(pending.size() - 1).outcome.refused.accept(reason);
            settle();
            return;
        }
        // A stored interpretation that the engine refuses must still open, less only what is at fault.
        ProjectWell stored = head().wells().get(active);
        Consumer<String> giveUp = ignored -> {
            accept(new Session(head(), active, Optional.empty()));
            refuse.accept(reason);
        };
        background.replace(
                () -> RecoveredInterpretation.of(stored.well(), stored.interpretation()),
                salvage -> {
                    if (salvage.losses().isEmpty() || !salvage.isAccepted()) {
                        giveUp.accept(reason);
                    } else {
                        editWell(
                                "Set aside what is no longer valid",
                                onInterpretation(all -> salvage.kept()),
                                new Outcome(
                                        () -> refuse.accept(String.join(" ", salvage.losses())
                                                + " The rest is kept, and the file is unchanged."),
                                        refuse));
                    }
                },
                giveUp);
    }

    private Session compute(Project project, int index, Project trusted, Session known) {
        for (ProjectWell other : uncheckedWells(project, index, trusted)) {
            try {
                results.of(other);
            } catch (InvalidInputException refusal) {
                throw new InvalidInputException(other.well().name() + ": " + refusal.getMessage());
            }
        }
        if (isCurrent(known, project, index)) {
            return new Session(project, index, known.result());
        }
        Optional<Result> result = new Session(project, index, Optional.empty())
                .well()
                .map(well -> results.known(well)
                        .orElseGet(() -> known.result()
                                .map(earlier -> Engine.reinterpret(well.well(), well.interpretation(), earlier))
                                .orElseGet(() -> Engine.interpret(well.well(), well.interpretation()))));
        return new Session(project, index, result);
    }

    private static List<ProjectWell> uncheckedWells(Project project, int active, Project trusted) {
        List<ProjectWell> wells = new ArrayList<>(project.wells());
        if (active < wells.size()) {
            wells.remove(active);
        }
        wells.removeIf(well -> trusted.wells().stream().anyMatch(other -> givesSameResult(well, other)));
        return wells;
    }

    private static boolean isCurrent(Session known, Project project, int index) {
        return index < project.wells().size()
                && known.well()
                        .filter(well -> givesSameResult(well, project.wells().get(index)))
                        .isPresent();
    }

    private static boolean givesSameResult(ProjectWell one, ProjectWell other) {
        return one.well().equals(other.well()) && one.interpretation().equals(other.interpretation());
    }
}
