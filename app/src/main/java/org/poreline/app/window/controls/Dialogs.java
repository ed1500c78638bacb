package org.poreline.app.window.controls;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.poreline.well.InvalidInputException;

/** Dialogs that do not block the caller. */
public final class Dialogs {
    /** A button and what it does. */
    public record Choice(String text, Runnable action) {}

    private static final double TITLE_BAR_HEIGHT = 28;

    private Dialogs() {}

    /** Asks a question. Escape or closing the dialog chooses the way out; Enter chooses the first of the others. */
    public static void choose(Window owner, String title, String question, Choice wayOut, Choice... others) {
        Label text = Controls.paragraph(question);
        text.setPrefWidth(400);
        Dialog<ButtonType> dialog = create(owner, title, text);
        Map<ButtonType, Choice> choices = new LinkedHashMap<>();
        for (Choice choice : others) {
            choices.put(
                    new ButtonType(
                            choice.text, choices.isEmpty() ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.OTHER),
                    choice);
        }
        choices.put(new ButtonType(wayOut.text, ButtonBar.ButtonData.CANCEL_CLOSE), wayOut);
        dialog.getDialogPane().getButtonTypes().addAll(choices.keySet());
        dialog.setOnHidden(event -> Platform.runLater(choices.getOrDefault(dialog.getResult(), wayOut).action));
        dialog.show();
    }

    /** Shows something, with a Close button. */
    public static Dialog<ButtonType> show(Window owner, String title, Node content) {
        Dialog<ButtonType> dialog = create(owner, title, content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
        return dialog;
    }

    /** Asks for input. If the action throws InvalidInputException, the dialog stays open and shows why. */
    public static void ask(Window owner, String title, Node content, String verb, Runnable action) {
        askLater(owner, title, content, verb, answer -> {
            action.run();
            answer.accept("");
        });
    }

    /** As {@link #ask}, for an action that answers later: with a refusal, or with a blank to close the dialog. */
    public static void askLater(
            Window owner, String title, Node content, String verb, Consumer<Consumer<String>> action) {
        Label problem = Controls.paragraph("");
        problem.getStyleClass().add("problem");
        problem.setPrefWidth(300);
        problem.setMaxWidth(Double.MAX_VALUE);
        Controls.show(problem, false);
        Dialog<ButtonType> dialog = create(owner, title, new VBox(10, Controls.growing(content), problem));
        ButtonType confirm = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().addAll(confirm, ButtonType.CANCEL);
        Consumer<String> answer = refusal -> {
            if (refusal.isEmpty()) {
                dialog.close();
            } else if (dialog.isShowing()) {
                problem.setText(refusal);
                Controls.show(problem, true);
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
            }
        };
        dialog.getDialogPane().lookupButton(confirm).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            try {
                action.accept(answer);
            } catch (InvalidInputException refusal) {
                answer.accept(String.valueOf(refusal.getMessage()));
            }
        });
        dialog.show();
    }

    /** An empty grid for {@link #addRow}. */
    public static GridPane form() {
        GridPane grid = new GridPane();
        grid.setHgap(10);
        grid.setVgap(6);
        return grid;
    }

    public static Label addRow(GridPane form, String text, Node control) {
        Label label = new Label(text);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        form.addRow(form.getRowCount(), label, control);
        return label;
    }

    // Wrapped text knows its height only once it has a width, and a small screen may not hold all of a dialog.
    private static void fit(Dialog<ButtonType> dialog) {
        DialogPane pane = dialog.getDialogPane();
        if (!dialog.isShowing() || !(pane.getScene().getWindow() instanceof Stage stage)) {
            return;
        }
        Rectangle2D screen =
                Screen.getScreensForRectangle(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()).stream()
                        .findFirst()
                        .orElseGet(Screen::getPrimary)
                        .getVisualBounds();
        // The scene may not have its size yet, so neither its height nor its width is trusted.
        double needed = pane.minHeight(Math.max(pane.getWidth(), pane.prefWidth(-1))) + TITLE_BAR_HEIGHT;
        if (needed > screen.getHeight()) {
            Node content = pane.getContent();
            pane.setContent(null);
            pane.setContent(Controls.scrolling(content));
        }
        double height = Math.min(Math.max(stage.getHeight(), needed), screen.getHeight());
        if (Math.abs(height - stage.getHeight()) > 1) {
            stage.setHeight(height);
        }
        if (stage.getWidth() > screen.getWidth()) {
            stage.setWidth(screen.getWidth());
        }
        double x = Math.max(screen.getMinX(), Math.min(stage.getX(), screen.getMaxX() - stage.getWidth()));
        double y = Math.max(screen.getMinY(), Math.min(stage.getY(), screen.getMaxY() - height));
        if (x != stage.getX() || y != stage.getY()) {
            stage.setX(x);
            stage.setY(y);
        }
    }

    private static Dialog<ButtonType> create(Window owner, String title, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWN, event -> Platform.runLater(() -> fit(dialog)));
        return dialog;
    }
}
