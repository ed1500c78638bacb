package org.poreline.app.window.controls;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Copies tables as the tab-separated text that spreadsheets paste. */
public final class Clipboards {
    private static final Pattern FORMULA = Pattern.compile("(?![-+]?[\\d.]+([eE][-+]?\\d+)?$)[-+=@].+");

    private Clipboards() {}

    public static void copy(Stream<List<String>> rows) {
        String text = rows.map(row -> row.stream().map(Clipboards::cell).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n", "", "\n"));
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    // A name from a file must stay text in the spreadsheet, and in its own cell.
    private static String cell(String text) {
        String oneLine = text.replaceAll("[\\t\\r\\n]+", " ");
        return FORMULA.matcher(oneLine).matches() ? "'" + oneLine : oneLine;
    }
}
