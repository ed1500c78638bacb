package org.poreline.app.window.pay;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.app.window.controls.Clipboards;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.logs.Table;
import org.poreline.pay.ZoneSummary;

/** The zone summary, with what is absent or limited in the selected zone. */
final class SummaryPanel implements View.Panel {
    private final Background background = new Background();
    private final TextTable table = new TextTable("The well is too short to summarise.");
    private final Label warnings = Controls.paragraph("");
    private final Button copy = Controls.button("Copy all figures", () -> {});
    private final Node node;
    private List<ZoneSummary> zones = List.of();
    private Optional<String> selected = Optional.empty();
    private Optional<String> revealed = Optional.empty();

    SummaryPanel(Workbench workbench) {
        table.setId("zone-summary");
        table.setMinHeight(130);
        table.setPrefHeight(130);
        table.getSelectionModel().selectedIndexProperty().addListener(changed -> describe());
        copy.setOnAction(event -> {
            Table all = ZoneSummaries.table(zones);
            Clipboards.copy(Stream.concat(Stream.of(Tables.headings(all)), Tables.rows(all).stream()));
            workbench.inform("Copied the zone summary. Paste it into a spreadsheet.");
        });
        Button meanings = Controls.button("Headings…", () -> {
            Label legend = Controls.paragraph(ZoneSummaries.LEGEND);
            legend.setPrefWidth(420);
            Dialogs.show(table.getScene().getWindow(), "The zone summary's headings", legend);
        });
        meanings.setTooltip(Controls.tooltip(ZoneSummaries.LEGEND));
        node = Controls.column(
                Controls.growing(table),
                Controls.row(
                        copy,
                        meanings,
                        Controls.button("Flagged values…", () -> chosen().ifPresent(this::showFlags)),
                        warnings));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        selected = scope.zone();
        background.follow(() -> ZoneSummary.all(scope.result()), this::show, warnings::setText);
    }

    private void show(List<ZoneSummary> found) {
        zones = found;
        Table narrow = ZoneSummaries.narrow(zones);
        table.show(Tables.headings(narrow), Tables.rows(narrow));
        if (!selected.equals(revealed)) {
            revealed = selected;
            table.getSelectionModel().clearSelection();
            IntStream.range(0, zones.size())
                    .filter(row -> selected.equals(Optional.of(zones.get(row).zone())))
                    .forEach(row -> {
                        table.getSelectionModel().select(row);
                        table.scrollTo(Math.max(0, row - 2));
                    });
        }
        describe();
    }

    // The row that is clicked, else the selected zone, else the first.
    private Optional<ZoneSummary> chosen() {
        int row = table.getSelectionModel().getSelectedIndex();
        return zones.stream()
                .skip(Math.max(0, row))
                .filter(zone -> row >= 0 || selected.map(zone.zone()::equals).orElse(true))
                .findFirst();
    }

    private void describe() {
        Optional<String> remarks = chosen().filter(zone -> !zone.remarks().isEmpty())
                .map(zone -> zone.zone() + ": " + String.join(" ", zone.remarks()));
        warnings.setText(Stream.concat(ZoneSummaries.basis(zones).stream(), remarks.stream())
                .collect(Collectors.joining(" ")));
    }

    private void showFlags(ZoneSummary zone) {
        TextTable flags = new TextTable("No value in this zone is absent or limited.");
        flags.setId("zone-flags");
        flags.setPrefSize(620, 300);
        flags.show(
                List.of("Curve", "Why the value is absent or limited", "Samples"),
                zone.flags().entrySet().stream()
                        .map(count -> List.of(
                                count.getKey().mnemonic(),
                                count.getKey().reason(),
                                count.getValue().toString()))
                        .toList());
        Dialogs.show(table.getScene().getWindow(), "Flagged values: " + zone.zone(), flags);
    }
}
