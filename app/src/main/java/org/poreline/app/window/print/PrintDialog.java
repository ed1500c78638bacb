package org.poreline.app.window.print;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.poreline.app.print.Drawing;
import org.poreline.app.print.LogPrint;
import org.poreline.app.print.PrintOptions;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.app.tracks.Sheet;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Chooses a log print's depths, scale, paper and format beside a preview, and writes it. */
public final class PrintDialog {
    private record Depths(String name, Interval interval) {}

    private final Workbench workbench;
    private final Sheet sheet;
    private final PrintForm form;
    private final TextField dpi = new TextField(Statistics.text(Drawing.DEFAULT_DPI, 4));
    private final ComboBox<Drawing.Format> format = Controls.choice(List.of(Drawing.Format.values()), Enum::name);
    private final PrintPreview preview = new PrintPreview();

    private PrintDialog(Workbench workbench, Sheet sheet, Optional<Interval> inView) {
        this.workbench = workbench;
        this.sheet = sheet;
        form = new PrintForm(sheet.frame().unit());
        ComboBox<Depths> depths = Controls.choice(List.of(), Depths::name);
        depths.valueProperty().addListener((property, old, chosen) -> choose(chosen.interval));
        inView.ifPresent(interval -> depths.getItems().add(new Depths("In view", outward(interval))));
        depths.getItems().add(new Depths("Logged interval", logged()));
        sheet.result()
                .interpretation()
                .zones()
                .forEach(zone -> depths.getItems().add(new Depths(zone.name(), zone.interval())));
        depths.getSelectionModel().selectFirst();
        format.setId("print-format");
        List.of(depths, format).forEach(box -> box.setPrefWidth(PrintForm.CHOICE_WIDTH));
        dpi.setId("print-dpi");
        dpi.disableProperty().bind(format.valueProperty().isNotEqualTo(Drawing.Format.PNG));

        Dialogs.addRow(form.grid(), "Depths", depths);
        form.addRows(" (" + sheet.frame().axis().unit().symbol() + " MD)", this::refresh);
        Dialogs.addRow(form.grid(), "Format", format);
        Dialogs.addRow(form.grid(), "Dots per inch", dpi);
        refresh();
    }

    /** Opens the dialog on a sheet, starting from the measured depths in view. */
    public static void show(Workbench workbench, Window owner, Sheet sheet, Optional<Interval> inView) {
        PrintDialog dialog = new PrintDialog(workbench, sheet, inView);
        HBox content = new HBox(14, dialog.form.grid(), Controls.growing(dialog.preview));
        Dialogs.askLater(owner, "Print the tracks", content, "Save…", dialog::save);
    }

    private Interval logged() {
        DepthFrame frame = sheet.frame();
        Interval shown = sheet.loggedInterval();
        return outward(new Interval(frame.measured(shown.top()), frame.measured(shown.base())));
    }

    private static Interval outward(Interval interval) {
        return new Interval(Math.floor(interval.top()), Math.ceil(interval.base()));
    }

    private void choose(Interval interval) {
        double metres = interval.thickness() * sheet.frame().axis().unit().metres();
        form.show(
                interval,
                Statistics.text(LogPrint.usualScale(metres, sheet.frame().unit()), 7));
    }

    private LogPrint print() {
        PrintOptions options = PrintOptions.DEFAULTS
                .withInterval(form.depths())
                .withScale(Fields.number("The scale", form.scale()))
                .withPaper(form.paper());
        return new LogPrint(
                sheet.result(),
                sheet.layout(),
                dpi.isDisabled() ? options : options.withDpi(Fields.number("The resolution", dpi.getText())));
    }

    private void refresh() {
        try {
            preview.show(print());
        } catch (InvalidInputException refusal) {
            preview.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    private void save(Consumer<String> answer) {
        LogPrint print = print();
        String extension = format.getValue().extension();
        if (!form.isWriting()) {
            FileDialogs.get()
                    .save(
                            preview.getScene().getWindow(),
                            "Save the log print",
                            sheet.result().well().name() + " log." + extension,
                            new ExtensionFilter(format.getValue().name(), "*." + extension))
                    .ifPresent(file -> write(print, file, answer));
        }
    }

    private void write(LogPrint print, Path file, Consumer<String> answer) {
        String metadata = ParameterFile.text(sheet.result(), workbench.sources());
        form.write(workbench, file, to -> print.write(to, metadata), answer);
    }
}
