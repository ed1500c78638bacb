package org.poreline.app.window.files;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.importing.TableKind;
import org.poreline.app.importing.Tops;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Dialogs.Choice;
import org.poreline.logs.Column;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.ReadOptions;
import org.poreline.merging.Merge;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.wellio.internal.Frames;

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

    private static final int NAMED_CURVES = 8;

    private ImportQuestions() {}

    private static VBox under(String question, Node... controls) {
        Label text = Controls.paragraph(question);
        text.setPrefWidth(420);
        VBox box = new VBox(8, text);
        box.getChildren().addAll(controls);
        return box;
    }

    static void whichLogs(Window owner, Path path, LogFile file, Consumer<List<Integer>> chosen) {
        if (file.logs().size() == 1) {
            chosen.accept(List.of(1));
            return;
        }
        List<Integer> usual = Frames.usual(file);
        List<CheckBox> boxes = new ArrayList<>();
        for (Log log : file.logs()) {
            CheckBox box = new CheckBox((boxes.size() + 1) + ". " + describe(log));
            box.setId("log-" + (boxes.size() + 1));
            box.setMnemonicParsing(false);
            box.setMinHeight(Region.USE_PREF_SIZE);
            box.setSelected(usual.contains(boxes.size() + 1));
            boxes.add(box);
        }
        VBox list = Controls.column(boxes.toArray(Node[]::new));
        ScrollPane scroll = new ScrollPane(list);
        scroll.setPrefWidth(640);
        scroll.setMinHeight(Math.min(380, 42 * boxes.size() + 16));
        Dialogs.ask(
                owner,
                "Choose the logs",
                under(
                        path.getFileName()
                                + " holds several logs or frames. Those that are ticked are merged on depth into one well.",
                        Controls.growing(scroll)),
                "Open",
                () -> {
                    List<Integer> numbers = IntStream.rangeClosed(1, boxes.size())
                            .filter(number -> boxes.get(number - 1).isSelected())
                            .boxed()
                            .toList();
                    if (numbers.isEmpty()) {
                        throw new InvalidInputException("Tick at least one log.");
                    }
                    chosen.accept(numbers);
                });
    }

    private static String describe(Log log) {
        Column index = log.index();
        String range = index.isText()
                ? ""
                : " from " + Statistics.text(index.numbers()[0], 6) + " to "
                        + (Statistics.text(index.numbers()[log.rowCount() - 1], 6) + " " + index.unit()).strip();
        int curves = log.columns().size() - 1;
        return log.columns().stream()
                        .skip(1)
                        .limit(NAMED_CURVES)
                        .map(Column::name)
                        .collect(Collectors.joining(", "))
                + (curves > NAMED_CURVES ? " and " + (curves - NAMED_CURVES) + " more" : "") + "\n" + log.rowCount()
                + " rows" + range + ", in " + log.name();
    }

    static void mergeOrAdd(
            Window owner, ProjectWell well, ProjectWell run, Consumer<Merge.Winner> merge, Runnable add) {
        ToggleGroup group = new ToggleGroup();
        RadioButton keep = new RadioButton("Merge it; where both have a value, keep the open well's");
        RadioButton replace = new RadioButton("Merge it; where both have a value, take the new run's");
        RadioButton both =
                new RadioButton("Merge it and keep both runs' curves, to splice them at a depth that I choose");
        both.setId("keep-both-runs");
        RadioButton apart = new RadioButton("Keep it apart, as another well");
        group.getToggles().addAll(keep, replace, both, apart);
        keep.setSelected(true);
        String question = run.sources().get(0).name() + " is a log of "
                + run.well().name() + ". Merge it into " + well.well().name() + " on depth?";
        Dialogs.ask(owner, "Another run", under(question, keep, replace, both, apart), "Continue", () -> {
            if (apart.isSelected()) {
                add.run();
            } else {
                merge.accept(
                        keep.isSelected()
                                ? Merge.Winner.FIRST
                                : both.isSelected() ? Merge.Winner.BOTH : Merge.Winner.SECOND);
            }
        });
    }

    static void mergeOrReplaceZones(
            Window owner, ProjectWell well, Path tops, Consumer<TableKind.Adder> chosen, Runnable skip) {
        int count = well.interpretation().zones().size();
        if (count == 0) {
            chosen.accept(Tops::add);
            return;
        }
        Dialogs.choose(
                owner,
                "The well has zones already",
                well.well().name() + " has " + count + (count == 1 ? " zone" : " zones") + ". Merge adds the tops of "
                        + tops.getFileName()
                        + " to what is there. Replace removes each zone that the file does not name. Either way, a zone that the file names moves to the file's depths and keeps its parameters.",
                new Choice("Cancel", skip),
                new Choice("Merge", () -> chosen.accept(Tops::merge)),
                new Choice("Replace", () -> chosen.accept(Tops::add)));
    }

    static void whichWell(Window owner, List<String> listed, String well, Consumer<String> chosen) {
        ComboBox<String> wells = Controls.choice(listed, name -> name);
        wells.setId("which-well");
        wells.getSelectionModel().clearSelection();
        Dialogs.ask(
                owner,
                "Choose a well",
                under("No well in the file is surely " + well + ". Which is it?", wells),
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
        Dialogs.ask(owner, "The file is ambiguous", under(refusal, form), "Read the file", () -> {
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
