package org.poreline.app.window.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.poreline.app.charts.Scope;
import org.poreline.app.field.WellResults;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.SourceFile;
import org.poreline.app.selection.Selection;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.Interval;

/**
 * What all parts of a window share. Use it from the JavaFX thread only.
 *
 * <p>An edit is computed in the background and then published as a new {@link Session} and one undo step. If the edit or
 * the engine throws InvalidInputException, the user is told and nothing changes.
 */
public final class Workbench {

    private final ReadOnlyObjectWrapper<Session> session =
            new ReadOnlyObjectWrapper<>(new Session(Project.EMPTY, 0, Optional.empty()));
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
    private final ObjectProperty<Optional<String>> zone = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Cursor>> cursor = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<WorkStep> step = new SimpleObjectProperty<>(WorkStep.FLUIDS);
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final List<Consumer<Message>> messageListeners = new ArrayList<>();
    private final List<Consumer<Interval>> revealListeners = new ArrayList<>();
    private final List<Consumer<Interval>> zoomListeners = new ArrayList<>();
    private final List<BiConsumer<String, Integer>> explainListeners = new ArrayList<>();
    private final List<Consumer<ActionNotice>> offerListeners = new ArrayList<>();
    private final List<Runnable> waitingForIdle = new ArrayList<>();
    private final Editor editor;

    public Workbench() {
        this(Platform::runLater);
    }

    /** For use with no window. The executor runs its tasks on the one thread that uses the workbench. */
    public Workbench(Executor ownThread) {
        editor = new Editor(Project.EMPTY, ownThread, this::publish, this::refuse);
    }

    /** Changes after every edit, undo and change of well, and at each step of a drag. */
    public ReadOnlyObjectProperty<Session> sessionProperty() {
        return session.getReadOnlyProperty();
    }

    public Session session() {
        return session.get();
    }

    public Optional<ProjectWell> well() {
        return session().well();
    }

    /** The files of the active well, which its exports record. */
    public List<SourceFile> sources() {
        return well().map(ProjectWell::sources).orElse(List.of());
    }

    public Optional<Result> result() {
        return session().result();
    }

    /** The results of all open wells. Only the active well's is computed unasked; ask for another off this thread. */
    public WellResults results() {
        return editor.results();
    }

    /** The result, in the selected zone. */
    public Optional<Scope> scope() {
        return result().map(result -> new Scope(result, zone.get()));
    }

    /** The project to save: as last accepted, without a drag in progress. It is the same object until it is edited. */
    public Project project() {
        return editor.steps().current().project();
    }

    public ObjectProperty<Selection> selectionProperty() {
        return selection;
    }

    /** The name of the selected zone; empty for the whole well. */
    public ObjectProperty<Optional<String>> zoneProperty() {
        return zone;
    }

    public ObjectProperty<Optional<Cursor>> cursorProperty() {
        return cursor;
    }

    /** The step of the work that the window shows. */
    public ObjectProperty<WorkStep> stepProperty() {
        return step;
    }

    /** The active well's tracks in that step. */
    public Optional<Layout> layout() {
        return well().map(well -> well.layout().in(step.get()));
    }

    /** Changes the active well's tracks in that step. */
    public void editLayout(String description, UnaryOperator<Layout> change) {
        WorkStep shown = step.get();
        editWell(
                description,
                well -> well.withLayout(
                        well.layout().with(shown, change.apply(well.layout().in(shown)))));
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** Replaces all that is open, and forgets the undo steps. */
    public void load(Project project) {
        editor.load(project);
    }

    public void activate(int wellIndex) {
        editor.activate(wellIndex);
    }

    /** Adds a well and shows it. */
    public void addWell(ProjectWell well) {
        editor.edit("Open " + well.well().name(), project -> project.withWellAdded(well), true, editor.then(() -> {}));
    }

    /** Changes the active well's interpretation. The description completes "Undo ...", as "Move water pick" does. */
    public void edit(String description, UnaryOperator<Interpretation> change) {
        edit(description, change, () -> {});
    }

    /** As {@link #edit(String, UnaryOperator)}, with something to do once the change is accepted and shown. */
    public void edit(String description, UnaryOperator<Interpretation> change, Runnable accepted) {
        editor.editWell(description, Editor.onInterpretation(change), editor.then(accepted));
    }

    /** An edit for a dialog, which gets the refusal in place of the banner, or a blank once the edit is accepted. */
    public void attempt(String description, UnaryOperator<Interpretation> change, Consumer<String> answer) {
        editor.editWell(
                description, Editor.onInterpretation(change), new Editor.Outcome(() -> answer.accept(""), answer));
    }

    /** Changes the active well's layout, curves or core. A change of layout alone is shown before this returns. */
    public void editWell(String description, UnaryOperator<ProjectWell> change) {
        editor.editWell(description, change, editor.then(() -> {}));
    }

    public void editProject(String description, UnaryOperator<Project> change) {
        editor.edit(description, change, false, editor.then(() -> {}));
    }

    /** As {@link #attempt}, for a change to several wells. */
    public void attemptProject(String description, UnaryOperator<Project> change, Consumer<String> answer) {
        editor.edit(description, change, false, new Editor.Outcome(() -> answer.accept(""), answer));
    }

    /** Sets a parameter for a zone, or with none for the well. A blank value removes the setting. */
    public void set(String key, String value, Optional<String> zoneName) {
        String where = placeOf(key, zoneName).map(name -> " in " + name).orElse("");
        edit(
                value.isBlank() ? "Reset " + key + where : "Set " + key + " to " + value.strip() + where,
                setting(key, value, zoneName));
    }

    /** The change that {@link #set} makes, for a drag or for joining with others. */
    public static UnaryOperator<Interpretation> setting(String key, String value, Optional<String> zoneName) {
        return all -> all.with(
                placeOf(key, zoneName),
                key,
                value.isBlank() ? "" : Engine.parameter(key).check(value));
    }

    // A datum is the whole well's, whichever zone is selected.
    private static Optional<String> placeOf(String key, Optional<String> zoneName) {
        return zoneName.filter(name -> PathParameters.OF_ONE_WELL.stream()
                .noneMatch(parameter -> parameter.key().equals(key)));
    }

    /** Shows a step of a drag. Each step's change applies to the interpretation as it was before the drag. */
    public void preview(UnaryOperator<Interpretation> change) {
        editor.preview(change, this::inform);
    }

    /** Ends a drag, making its last preview one undo step. */
    public void commit(String description) {
        editor.commit(description);
    }

    /** Ends a drag with no change. */
    public void cancel() {
        editor.settle();
    }

    public boolean isDragging() {
        return editor.isDragging();
    }

    /** Whether the session shown is up to date. */
    public boolean isIdle() {
        return editor.isIdle();
    }

    /** Does something once every edit so far has been accepted or refused. */
    public void whenIdle(Runnable action) {
        if (isIdle()) {
            action.run();
        } else {
            waitingForIdle.add(action);
        }
    }

    public void undo() {
        editor.travel(-1).ifPresent(description -> inform("Undone: " + description));
    }

    public void redo() {
        editor.travel(1).ifPresent(description -> inform("Redone: " + description));
    }

    public Optional<String> undoDescription() {
        return editor.steps().toUndo().map(UndoStack.Step::description);
    }

    public Optional<String> redoDescription() {
        return editor.steps().toRedo().map(UndoStack.Step::description);
    }

    /** Says something in passing, in the status bar. */
    public void inform(String sentence) {
        messageListeners.forEach(listener -> listener.accept(new Message(sentence, false)));
    }

    /** Says plainly why something was not done, in a banner that does not block the window. */
    public void refuse(String sentence) {
        messageListeners.forEach(listener -> listener.accept(new Message(sentence, true)));
    }

    /** Shows something that should not be missed, in a banner with a button. */
    public void offer(String sentence, String button, Runnable action) {
        offerListeners.forEach(listener -> listener.accept(new ActionNotice(sentence, button, action)));
    }

    public void onOffer(Consumer<ActionNotice> listener) {
        offerListeners.add(listener);
    }

    /** Returns what removes the listener again. */
    public Runnable onMessage(Consumer<Message> listener) {
        messageListeners.add(listener);
        return () -> messageListeners.remove(listener);
    }

    /** Asks the tracks to bring an interval into view. */
    public void reveal(Interval interval) {
        revealListeners.forEach(listener -> listener.accept(interval));
    }

    public void onReveal(Consumer<Interval> listener) {
        revealListeners.add(listener);
    }

    /** Asks the tracks to fill their height with an interval. */
    public void zoomTo(Interval interval) {
        zoomListeners.forEach(listener -> listener.accept(interval));
    }

    public void onZoom(Consumer<Interval> listener) {
        zoomListeners.add(listener);
    }

    /** Asks for the equation, inputs and parameters of a computed value to be shown. */
    public void explain(String mnemonic, int index) {
        explainListeners.forEach(listener -> listener.accept(mnemonic, index));
    }

    public void onExplain(BiConsumer<String, Integer> listener) {
        explainListeners.add(listener);
    }

    private void publish(Session next) {
        boolean isSameAxis = next.well()
                .map(well -> well.well().depth())
                .equals(well().map(well -> well.well().depth()));
        if (!isSameAxis) {
            selection.set(Selection.NONE);
            cursor.set(Optional.empty());
        }
        if (zone.get()
                .flatMap(name ->
                        next.well().flatMap(well -> well.interpretation().zone(name)))
                .isEmpty()) {
            zone.set(Optional.empty());
        }
        session.set(next);
        List<Runnable> waiting = List.copyOf(waitingForIdle);
        waitingForIdle.clear();
        waiting.forEach(this::whenIdle);
    }
}
