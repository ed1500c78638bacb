package org.poreline.app.window.tracks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.Trace;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.DefaultTraceStyle;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Fields;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Statistics;

/** The dialog for a track's title, width, curves and fills. */
final class TrackEditor {
    private final Result result;
    private final Track.Kind kind;
    private final TextField title;
    private final TextField width;
    private final List<TraceRow> traces = new ArrayList<>();
    private final List<FillRow> fills = new ArrayList<>();
    private final Map<String, String> edges = new LinkedHashMap<>();
    private final GridPane traceGrid = new GridPane();
    private final GridPane fillGrid = new GridPane();
    private final CheckBox isLinked = new CheckBox("Curves that share a scale change together");
    private final ComboBox<CurveRef> offered = Controls.choice(List.of(), this::offerName);
    private final Button addCurve = Controls.button("Add curve", this::addCurve);

    private TrackEditor(Result result, Track track) {
        this.result = result;
        kind = track.kind();
        title = EditorFields.text(track.title(), 14, "track-title");
        width = EditorFields.text(Statistics.text(track.width(), 6), 4, "track-width");
        offered.setId("offered-curves");
        offered.setPrefWidth(260);
        isLinked.setSelected(true);
        edges.put(Fill.LEFT, "left edge");
        edges.put(Fill.RIGHT, "right edge");
        track.traces().forEach(this::add);
        track.fills().forEach(fill -> fills.add(new FillRow(fill, edges)));
        refresh();
    }

    static void show(Window owner, Result result, Track track, Consumer<Track> apply) {
        TrackEditor editor = new TrackEditor(result, track);
        Dialogs.ask(owner, "Track", editor.content(), "Apply", () -> apply.accept(editor.read()));
        Platform.runLater(editor.title::requestFocus);
    }

    private ScrollPane content() {
        VBox column = new VBox(8, Controls.row(Controls.labelled("Title", title), Controls.labelled("Width", width)));
        if (kind.holdsCurves()) {
            column.getChildren()
                    .addAll(Controls.heading("Curves"), traceGrid, Controls.row(offered, addCurve, isLinked));
        }
        if (kind == Track.Kind.CURVES) {
            column.getChildren()
                    .addAll(Controls.heading("Fills"), fillGrid, Controls.button("Add fill", this::addFill));
        }
        ScrollPane scrolling = new ScrollPane(column);
        if (kind.holdsCurves()) {
            scrolling.setPrefSize(790, 430);
            // The theme caps a dialog at a width that only a minimum overrules.
            scrolling.setMinWidth(790);
        }
        return scrolling;
    }

    private void add(Trace trace) {
        TraceRow row = new TraceRow(trace, name(trace.curve()));
        for (TraceRow other : traces) {
            if (other.original.scale().equals(trace.scale())) {
                row.lead(other, isLinked);
                other.lead(row, isLinked);
            }
        }
        traces.add(row);
        edges.put(trace.curve().toString(), row.name);
    }

    private void addCurve() {
        add(DefaultTraceStyle.trace(
                offered.getValue(),
                result,
                traces.stream().map(row -> row.original).toList()));
        refresh();
    }

    private void remove(TraceRow row) {
        fills.removeIf(fill -> fill.read().touches(row.curve()));
        traces.remove(row);
        edges.remove(row.curve().toString());
        refresh();
    }

    private void addFill() {
        String from = traces.isEmpty() ? Fill.RIGHT : traces.get(0).curve().toString();
        fills.add(new FillRow(
                new Fill("", from, Fill.LEFT, Fill.Where.EITHER, new Colour("sand"), Fill.Pattern.PLAIN), edges));
        refresh();
    }

    private void remove(FillRow row) {
        fills.remove(row);
        refresh();
    }

    private void refresh() {
        EditorFields.tabulate(
                traceGrid,
                TraceRow.HEADINGS,
                traces.stream().map(row -> row.controls(() -> remove(row))).toList());
        EditorFields.tabulate(
                fillGrid,
                FillRow.HEADINGS,
                fills.stream().map(row -> row.controls(() -> remove(row))).toList());
        Controls.setItems(offered, available());
        addCurve.setDisable(offered.getItems().isEmpty());
    }

    // The well's logs, what is computed from them, and the lines and core points that the shipped templates know.
    private List<CurveRef> available() {
        List<CurveRef> all = new ArrayList<>();
        result.well().mapping().keySet().stream().sorted().map(CurveRef::family).forEach(all::add);
        result.well().arrays().forEach(array -> all.add(CurveRef.array(array.name())));
        result.well().curves().forEach(curve -> all.add(CurveRef.input(curve.name())));
        result.curves().forEach(curve -> all.add(CurveRef.computed(curve.name())));
        Templates.shipped().stream()
                .flatMap(layout -> layout.tracks().stream())
                .flatMap(track -> track.traces().stream())
                .map(Trace::curve)
                .filter(ref -> ref.kind() == CurveRef.Kind.PARAMETER || ref.kind() == CurveRef.Kind.CORE)
                .distinct()
                .forEach(all::add);
        all.removeIf(ref -> edges.containsKey(ref.toString()));
        return all;
    }

    private String name(CurveRef ref) {
        return switch (ref.kind()) {
            case FAMILY -> Family.of(ref.name()).label();
            case CORE -> "Core " + ref.name();
            default -> ref.name();
        };
    }

    private String offerName(CurveRef ref) {
        return name(ref)
                + switch (ref.kind()) {
                    case FAMILY ->
                        " (" + ShownTrace.curve(ref, result).map(Curve::name).orElse("") + " in this well)";
                    case INPUT -> " (as imported)";
                    case COMPUTED -> " (computed)";
                    case PARAMETER -> " (line to drag)";
                    case CORE -> " (points)";
                    case ARRAY -> " (image)";
                };
    }

    private Track read() {
        return new Track(
                title.getText().strip(),
                kind,
                Fields.number("The width", width.getText()),
                traces.stream().map(TraceRow::read).toList(),
                fills.stream().map(FillRow::read).toList());
    }
}
