package org.poreline.app.window.files;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.poreline.app.importing.GroupedFile;
import org.poreline.app.importing.GroupedFile.Status;
import org.poreline.app.importing.Grouping;
import org.poreline.app.importing.TableKind;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.well.InvalidInputException;

/** Shows which files make which well, and lets the user correct that before anything is opened. */
final class GroupingDialog {
    private static final String LEFT_OUT = "Left out";

    /** A line of the tree: a well, the heading of what is left out, or a file. */
    private record Row(
            String name, String holds, String reason, Status status, Optional<GroupedFile> member, String well) {
        static Row heading(String name, String reason, String well) {
            return new Row(name, "", reason, Status.SETTLED, Optional.empty(), well);
        }
    }

    private final Jobs jobs;
    private final String folder;
    private final TreeTableView<Row> tree = new TreeTableView<>(new TreeItem<>());
    private final Label summary = Controls.paragraph("");
    private final Label detail = Controls.paragraph("");
    private final ComboBox<TableKind> holds = Controls.choice(TableKind.all(), TableKind::label);
    private final ComboBox<String> well = new ComboBox<>();
    private final Button move =
            Controls.button("Move to this well", () -> move(well.getEditor().getText()));
    private final Button leave = Controls.button("Leave out", () -> move(""));
    private Grouping grouping;
    private boolean isShowing;

    private GroupingDialog(Jobs jobs, String folder, Grouping grouping) {
        this.folder = folder;
        this.jobs = jobs;
        this.grouping = grouping;
    }

    static void ask(Jobs jobs, String folder, Grouping proposed, Consumer<Grouping> confirmed) {
        GroupingDialog dialog = new GroupingDialog(jobs, folder, proposed);
        Dialogs.ask(jobs.owner(), "Open a folder of wells", dialog.content(), "Open the wells", () -> {
            dialog.check();
            confirmed.accept(dialog.grouping);
        });
    }

    private void check() {
        String typed = well.getEditor().getText().strip();
        if (selected()
                .filter(row -> !typed.isEmpty() && !row.well.equals(typed))
                .isPresent()) {
            throw new InvalidInputException(
                    "You chose the well " + typed + ", but have not pressed \"" + move.getText() + "\".");
        }
        grouping.check();
    }

    private Node content() {
        tree.setId("grouping");
        tree.setShowRoot(false);
        tree.setPrefSize(960, 400);
        tree.setMinHeight(380);
        tree.getStyleClass().add(Styles.DENSE);
        addColumn("Well and file", 290, Row::name);
        addColumn("Holds", 160, Row::holds);
        addColumn(
                "Why",
                510,
                row -> (row.status == Status.SETTLED || row.member.isEmpty()
                                ? ""
                                : row.status == Status.DAMAGED ? "Cannot be read: " : "Check: ")
                        + row.reason);
        tree.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        tree.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> showSelected());
        holds.setId("grouping-holds");
        holds.setPromptText("Not known");
        holds.valueProperty().addListener((property, old, kind) -> {
            if (!isShowing && kind != null) {
                selected().flatMap(Row::member).ifPresent(member -> reread(member, kind));
            }
        });
        well.setId("grouping-well");
        well.setEditable(true);
        well.setPrefWidth(240);
        well.setPromptText("Choose or type a name");
        // Enter would otherwise open the wells, without the change that was just typed.
        well.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                move.fire();
            }
        });
        move.setId("grouping-move");
        detail.setId("grouping-detail");
        detail.setPrefSize(960, 36);
        detail.setAlignment(Pos.TOP_LEFT);
        summary.setId("grouping-summary");
        summary.setPrefWidth(960);
        show(grouping, row -> false);
        HBox editor = Controls.row(Controls.labelled("Holds", holds), Controls.labelled("Well", well), move, leave);
        editor.setSpacing(10);
        return new VBox(8, summary, Controls.growing(tree), editor, detail);
    }

    private void addColumn(String heading, double width, Function<Row, String> text) {
        TreeTableColumn<Row, Row> column = new TreeTableColumn<>(heading);
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().getValue()));
        column.setCellFactory(any -> new TreeTableCell<>() {
            @Override
            protected void updateItem(@Nullable Row row, boolean isEmpty) {
                super.updateItem(row, isEmpty);
                setText(isEmpty || row == null ? "" : text.apply(row));
                setStyle(isEmpty || row == null ? "" : styleOf(row));
            }
        });
        column.setPrefWidth(width);
        column.setMinWidth(Math.min(width, 160));
        column.setSortable(false);
        column.setReorderable(false);
        tree.getColumns().add(column);
    }

    private static String styleOf(Row row) {
        return (row.member.isEmpty() ? "-fx-font-weight: bold;" : "")
                + switch (row.status) {
                    case SETTLED -> "";
                    case DOUBTFUL -> "-fx-text-fill: -color-warning-fg;";
                    case DAMAGED -> "-fx-text-fill: -color-danger-fg;";
                };
    }

    private void show(Grouping next, Predicate<Row> toSelect) {
        grouping = next;
        List<TreeItem<Row>> groups = new ArrayList<>();
        for (String name : grouping.wells()) {
            List<GroupedFile> members = grouping.of(name);
            TreeItem<Row> item = new TreeItem<>(Row.heading(name, lacking(members), name));
            members.forEach(member -> item.getChildren().add(item(member)));
            item.setExpanded(true);
            groups.add(item);
        }
        TreeItem<Row> rest = leftOut();
        if (!rest.getChildren().isEmpty()) {
            // What needs a decision comes first, so that it is not missed below a hundred wells.
            groups.add(grouping.leftOut().get(0).status() == Status.SETTLED ? groups.size() : 0, rest);
        }
        tree.getSelectionModel().clearSelection();
        tree.getRoot().getChildren().setAll(groups);
        groups.stream()
                .flatMap(group -> Stream.concat(Stream.of(group), group.getChildren().stream()))
                .filter(item -> toSelect.test(item.getValue()))
                .findFirst()
                .ifPresent(item -> {
                    tree.getSelectionModel().select(item);
                    tree.scrollTo(Math.max(0, tree.getRow(item) - 5));
                });
        well.getItems().setAll(grouping.wells());
        summarise();
        showSelected();
    }

    private static String lacking(List<GroupedFile> members) {
        List<String> kinds = Stream.of(TableKind.LOG, TableKind.SURVEY, TableKind.TOPS)
                .filter(kind -> members.stream().noneMatch(member -> member.is(kind)))
                .map(kind -> "no " + kind.label().toLowerCase(Locale.ROOT))
                .toList();
        return kinds.isEmpty() ? "" : "This well has " + String.join(" and ", kinds) + ".";
    }

    private TreeItem<Row> leftOut() {
        TreeItem<Row> rest = new TreeItem<>(Row.heading(LEFT_OUT, "", ""));
        List<GroupedFile> all = grouping.of("");
        for (GroupedFile member : grouping.leftOut()) {
            TreeItem<Row> item = item(member);
            if (!all.contains(member)) {

                all.stream()
                        .filter(one -> one.file().equals(member.file()))
                        .forEach(one -> item.getChildren().add(item(one)));
            }
            rest.getChildren().add(item);
        }
        rest.setExpanded(true);
        return rest;
    }

    private TreeItem<Row> item(GroupedFile member) {
        return new TreeItem<>(new Row(
                grouping.name(member.file()),
                member.holds(),
                member.reason(),
                member.status(),
                Optional.of(member),
                member.well()));
    }

    private void summarise() {
        int wells = grouping.wells().size();
        long doubtful = Stream.concat(
                        grouping.wells().stream().flatMap(name -> grouping.of(name).stream()),
                        grouping.leftOut().stream())
                .filter(member -> member.status() != Status.SETTLED)
                .map(GroupedFile::file)
                .distinct()
                .count();
        summary.setText("The folder " + folder + " holds " + wells + (wells == 1 ? " well" : " wells") + " in "
                + grouping.files().size()
                + (grouping.files().size() == 1 ? " file. " : " files. ")
                + (doubtful == 0
                        ? ""
                        : doubtful + (doubtful == 1 ? " file needs" : " files need") + " your attention. ")
                + "Where the logs of a well overlap, the first one is used.");
    }

    private Optional<Row> selected() {
        return Optional.ofNullable(tree.getSelectionModel().getSelectedItem()).map(TreeItem::getValue);
    }

    private void showSelected() {
        Optional<Row> row = selected();
        Optional<GroupedFile> member = row.flatMap(Row::member);
        boolean isWell =
                member.isEmpty() && row.filter(one -> !one.well.isEmpty()).isPresent();
        boolean isFile =
                member.filter(one -> grouping.of(one.well()).contains(one)).isPresent();
        isShowing = true;
        holds.setValue(member.flatMap(GroupedFile::kind).orElse(null));
        isShowing = false;
        holds.setDisable(member.isEmpty());
        well.setValue(row.map(Row::well).orElse(""));
        well.getEditor().setText(row.map(Row::well).orElse(""));
        well.setDisable(!isWell && !isFile);
        move.setDisable(!isWell && !isFile);
        move.setText(isWell ? "Rename or join" : "Move to this well");
        leave.setDisable(row.filter(one -> !one.well.isEmpty()).isEmpty());
        say(
                isWell
                        ? "Type another name for this well, or choose a well to join it to."
                        : member.map(one -> grouping.name(one.file()) + ": " + one.reason()
                                        + (isFile ? "" : " Open this line to give one of them to a well."))
                                .orElse(
                                        "Select a file to change what it holds or which well it goes to. Select a well to rename it or leave it out."),
                false);
    }

    private void say(String sentence, boolean isRefusal) {
        detail.setText(sentence);
        detail.getStyleClass().removeAll("problem", Styles.TEXT_MUTED);
        detail.getStyleClass().add(isRefusal ? "problem" : Styles.TEXT_MUTED);
    }

    private void move(String typed) {
        Row row = selected().orElseThrow();
        String name = typed.strip();
        try {
            row.member.ifPresentOrElse(
                    member -> show(
                            grouping.moved(member, name),
                            other -> other.well.equals(name) && isOf(other, member.file())),
                    () -> show(grouping.renamed(row.well, name), other -> other.well.equals(name)));
        } catch (InvalidInputException refusal) {
            say(String.valueOf(refusal.getMessage()), true);
        }
    }

    private void reread(GroupedFile member, TableKind kind) {
        Grouping before = grouping;
        jobs.run(
                "Reading " + grouping.name(member.file()),
                options -> before.reread(member.file(), kind),
                after -> show(after, row -> isOf(row, member.file())),
                refusal -> {
                    showSelected();
                    say(refusal, true);
                });
    }

    private static boolean isOf(Row row, Path file) {
        return row.member.filter(member -> member.file().equals(file)).isPresent();
    }
}
