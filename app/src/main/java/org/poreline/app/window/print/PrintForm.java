package org.poreline.app.window.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.poreline.app.Failures;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.Paper;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** The depths, scale and paper of a print, and the writing of its file. */
public final class PrintForm {
    /** Writes a print, off the JavaFX thread. */
    public interface Writing {
        void to(Path file) throws IOException;
    }

    static final double CHOICE_WIDTH = 170;

    private final GridPane grid = Dialogs.form();
    private final TextField top = new TextField();
    private final TextField base = new TextField();
    private final ComboBox<String> scale = new ComboBox<>();
    private final ComboBox<Paper> paper = Controls.choice(List.of(Paper.values()), Paper::label);
    private final Background writer = new Background();

    /** @param otherScales words to offer before the usual scales of that unit */
    public PrintForm(DepthUnit unit, String... otherScales) {
        top.setId("print-top");
        base.setId("print-base");
        scale.setEditable(true);
        scale.getEditor().setId("print-scale");
        scale.getItems().addAll(otherScales);
        LogPrint.usualScales(unit).forEach(usual -> scale.getItems().add(usual.toString()));
        paper.setId("print-paper");
        List.of(scale, paper).forEach(box -> box.setPrefWidth(CHOICE_WIDTH));
        grid.setMinWidth(GridPane.USE_PREF_SIZE);
    }

    /** The form, to which a dialog may add rows of its own before or after {@link #addRows}. */
    public GridPane grid() {
        return grid;
    }

    /** The depth unit follows "Top" and "Base" in their labels. */
    public void addRows(String depthUnit, Runnable changed) {
        Dialogs.addRow(grid, "Top" + depthUnit, top);
        Dialogs.addRow(grid, "Base" + depthUnit, base);
        Dialogs.addRow(grid, "Scale, 1 to", scale);
        Dialogs.addRow(grid, "Paper", paper);
        Fields.afterTyping(
                changed,
                top.textProperty(),
                base.textProperty(),
                scale.getEditor().textProperty(),
                paper.valueProperty());
    }

    public void show(Interval depths, String scaleText) {
        top.setText(Statistics.text(depths.top(), 8));
        base.setText(Statistics.text(depths.base(), 8));
        scale.setValue(scaleText);
        scale.getEditor().setText(scaleText);
    }

    public Interval depths() {
        return new Interval(Fields.number("The top", top.getText()), Fields.number("The base", base.getText()));
    }

    /** As typed, without any "1:". */
    public String scale() {
        return scale.getEditor().getText().replaceFirst("^\\s*1\\s*:", "").strip();
    }

    public Paper paper() {
        return paper.getValue();
    }

    public boolean isWriting() {
        return !writer.isIdle();
    }

    /** The answer is blank once the file is written, and otherwise says why it was not. */
    public void write(Workbench workbench, Path file, Writing writing, Consumer<String> answer) {
        grid.setDisable(true);
        workbench.inform("Writing " + file + "…");
        writer.replace(
                () -> {
                    try {
                        writing.to(file);
                        return file;
                    } catch (IOException failure) {
                        throw new InvalidInputException(Failures.sentence(failure));
                    }
                },
                written -> {
                    workbench.inform("Wrote " + written + ".");
                    answer.accept("");
                },
                reason -> {
                    grid.setDisable(false);
                    workbench.inform("Nothing was written: " + reason);
                    answer.accept(reason);
                });
    }
}
