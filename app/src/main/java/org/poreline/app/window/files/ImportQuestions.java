package org.poreline.app.window.files;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.importing.Tops;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Dialogs.Choice;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.WellNames;
import org.poreline.merging.Merge;
import org.poreline.well.InvalidInputException;

/** What the user is asked while importing. Each question answers itself where there is only one answer. */
final class ImportQuestions {
    private static final List<String> ENCODINGS = List.of(
            "",
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "IBM866",
            "windows-1256",
            "GB18030",
            "Shift_JIS");

    private ImportQuestions() {}

    private static VBox under(String question, Node... controls) {
        Label text = Controls.paragraph(question);
        text.setPrefWidth(420);
        VBox box = new VBox(8, text);
        box.getChildren().addAll(controls);
        return box;
    }

    static void whichLog(Window owner, Path path, LogFile file, Consumer<Log> chosen) {
        if (file.logs().size() == 1) {
            chosen.accept(file.mainLog());
            return;
        }
        ComboBox<Integer> logs =
                Controls.choice(IntStream.range(0, file.logs().size()).boxed().toList(), index -> {
                    Log log = file.logs().get(index);
                    return log.name() + ": " + log.rowCount() + " rows by "
                            + log.index().name() + ", " + (log.columns().size() - 1) + " curves";
                });
        logs.setId("which-log");
        logs.setValue(file.mainIndex());
        Dialogs.ask(
                owner,
                "Choose a log",
                under(path.getFileName() + " holds several logs or frames. Open it again to merge another.", logs),
                "Open",
                () -> chosen.accept(file.logs().get(logs.getValue())));
    }

    static void mergeOrAdd(
            Window owner, ProjectWell well, ProjectWell run, Consumer<Merge.Winner> merge, Runnable add) {
        ToggleGroup group = new ToggleGroup();
        RadioButton keep = new RadioButton("Merge it; where both have a value, keep the open well's");
        RadioButton replace = new RadioButton("Merge it; where both have a value, take the new run's");
        RadioButton apart = new RadioButton("Keep it apart, as another well");
        group.getToggles().addAll(keep, replace, apart);
        keep.setSelected(true);
        String question = run.sources().get(0).name() + " is a log of "
                + run.well().name() + ". Merge it into " + well.well().name() + " on depth?";
        Dialogs.ask(owner, "Another run", under(question, keep, replace, apart), "Continue", () -> {
            if (apart.isSelected()) {
                add.run();
            } else {
                merge.accept(keep.isSelected() ? Merge.Winner.FIRST : Merge.Winner.SECOND);
            }
        });
    }

    static void whoseTops(Window owner, LogFile file, String well, Consumer<String> chosen) {
        if (!WellNames.topsOf(well, file.tops()).isEmpty()) {
            chosen.accept(well);
            return;
        }
        ComboBox<String> wells = Controls.choice(Tops.wells(file), name -> name);
        wells.setId("which-well");
        wells.getSelectionModel().clearSelection();
        Dialogs.ask(
                owner,
                "Choose a well",
                under("The file lists no well named " + well + ". Which is it?", wells),
                "Import",
                () -> {
                    if (wells.getValue() == null) {
                        throw new InvalidInputException("Choose a well from the list.");
                    }
                    chosen.accept(wells.getValue());
                });
    }

    static void howToRead(Window owner, String refusal, Consumer<UnaryOperator<ReadOptions>> chosen) {
        GridPane form = Dialogs.form();
        ComboBox<ReadOptions.DecimalMark> mark = Controls.choice(
                List.of(ReadOptions.DecimalMark.values()), value -> value.name().toLowerCase(Locale.ROOT));
        ComboBox<String> encoding = Controls.choice(ENCODINGS, name -> name.isEmpty() ? "detect" : name);
        Dialogs.addRow(form, "Decimal mark", mark);
        Dialogs.addRow(form, "Encoding", encoding);
        Dialogs.ask(owner, "The file is ambiguous", under(refusal, form), "Read it so", () -> {
            ReadOptions.DecimalMark decimal = mark.getValue();
            Charset charset = encoding.getValue().isEmpty() ? null : Charset.forName(encoding.getValue());
            chosen.accept(options -> options.withDecimalMark(decimal).withEncoding(charset));
        });
    }

    static void withDepths(Window owner, ParameterFile parameters, String well, Consumer<ParameterFile> chosen) {
        if (!parameters.hasDepthsOfAnother(well)) {
            chosen.accept(parameters);
            return;
        }
        Dialogs.choose(
                owner,
                "Parameters of another well",
                "These parameters were made on " + parameters.well() + ". Its zones and water picks are depths in that"
                        + " well, and may mean nothing in " + well + ".",
                new Choice("Cancel", () -> {}),
                new Choice("Parameters only", () -> chosen.accept(parameters.withoutDepths())),
                new Choice("Depths too", () -> chosen.accept(parameters)));
    }
}
