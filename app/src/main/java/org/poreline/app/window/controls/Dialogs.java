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
import javafx.stage.Window;
import org.poreline.well.InvalidInputException;

/** Dialogs that do not block the caller. */
public final class Dialogs {
    /** A button and what it does. */
    public record Choice(String text, Runnable action) {}

    private static final double TITLE_BAR_HEIGHT = 28;
    private static final double TITLE_LETTER = 8;
    private static final double TITLE_BUTTONS = 110;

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

    // A dialog opens at the size of its content and its title. If the screen is smaller than that, the content shrinks
    // or scrolls.
    private static void fit(DialogPane pane, String title, Window owner) {
        Rectangle2D screen =
                Screen.getScreensForRectangle(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()).stream()
                        .findFirst()
                        .orElseGet(Screen::getPrimary)
                        .getVisualBounds();
        double room = screen.getHeight() - TITLE_BAR_HEIGHT;
        pane.applyCss();
        double ofContent = pane.prefWidth(-1);
        double width = Math.min(Math.max(ofContent, TITLE_LETTER * title.length() + TITLE_BUTTONS), screen.getWidth());
        if (width != ofContent) {
            pane.setPrefWidth(width);
        }
        if (pane.prefHeight(width) > room) {
            if (pane.minHeight(width) > room) {
                Node content = pane.getContent();
                pane.setContent(null);
                pane.setContent(Controls.scrolling(content));
            }
            pane.setPrefHeight(room);
        }
    }

    private static Dialog<ButtonType> create(Window owner, String title, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWING, event -> fit(dialog.getDialogPane(), title, owner));
        return dialog;
    }
}
