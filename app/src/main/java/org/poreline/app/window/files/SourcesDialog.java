package org.poreline.app.window.files;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.project.SourceFile;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Workbench;
import org.poreline.logs.Finding;
import org.poreline.well.Mapped;

/** The active well's import report, and the headers of its files. */
public final class SourcesDialog {
    private SourcesDialog() {}

    public static void showFindings(Workbench workbench, Window owner) {
        VBox column = Controls.column();
        for (SourceFile source : workbench.well().orElseThrow().sources()) {
            column.getChildren().add(Controls.heading(source.name() + " (" + source.format() + ")"));
            if (source.findings().isEmpty()) {
                column.getChildren().add(entry("No repair was needed.", false));
            }
            source.findings()
                    .forEach(finding -> column.getChildren()
                            .add(entry(
                                    (finding.line() > 0 ? "Line " + finding.line() + ": " : "") + finding.message(),
                                    finding.severity() == Finding.Severity.WARNING)));
        }
        List<String> remarks = workbench.result().stream()
                .flatMap(result -> result.well().mapping().values().stream())
                .map(Mapped::remark)
                .filter(remark -> !remark.isEmpty())
                .toList();
        if (!remarks.isEmpty()) {
            column.getChildren().add(Controls.heading("Units (correct them in Well > Curves and units)"));
            remarks.forEach(remark -> column.getChildren().add(entry(remark, true)));
        }
        var scroll = Controls.scrolling(column);
        scroll.setId("import-report");
        scroll.setPrefSize(640, 340);
        Dialogs.show(owner, "Import report", scroll);
    }

    private static Label entry(String text, boolean isWarning) {
        Label label = Controls.paragraph(text);
        label.getStyleClass().add(isWarning ? "warning-note" : "plain-note");
        return label;
    }

    public static void showHeaders(Workbench workbench, Window owner) {
        TabPane tabs = new TabPane();
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setPrefSize(760, 460);
        workbench.well().orElseThrow().sources().stream()
                .filter(source -> !source.header().isEmpty() || !source.other().isBlank())
                .forEach(source -> tabs.getTabs().add(new Tab(source.name(), header(source))));
        Dialogs.show(owner, "Header", tabs.getTabs().isEmpty() ? new Label("This well's files have no header.") : tabs);
    }

    private static Node header(SourceFile source) {
        List<List<String>> rows = new ArrayList<>();
        source.header()
                .forEach(section -> section.items()
                        .forEach(item -> rows.add(
                                List.of(section.title(), item.name(), item.value(), item.unit(), item.description()))));
        TextTable table = new TextTable("The header has no items.");
        table.show(List.of("Section", "Item", "Value", "Unit", "Description"), rows);
        TextArea other = new TextArea(source.other());
        other.setEditable(false);
        other.setPrefRowCount(5);
        Controls.show(other, !source.other().isBlank());
        return new VBox(6, Controls.growing(table), other, Controls.note("SHA-256 " + source.checksum()));
    }
}
