package org.poreline.app.window.field;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.field.FieldSettingTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;

/** Gives the wells that have no water leg the calibration of a well that has one. */
public final class BorrowDialog {
    private final Workbench workbench;
    private final Background background = new Background();
    private final ComboBox<Integer> lender;
    private final Label offer = Controls.paragraph("");
    private final CheckBox water = new CheckBox("Borrow Rw too, in the wells that have none of their own");
    private final WellTicks wells = new WellTicks(480, 220, () -> {});
    private final Button giveBack = Controls.button("Remove from the ticked wells", this::giveBack);
    private Optional<BorrowedCalibration> loan = Optional.empty();

    private BorrowDialog(Workbench workbench, List<Integer> lenders) {
        this.workbench = workbench;
        lender = Controls.choice(lenders, index -> well(index).well().name());
    }

    public static void show(Workbench workbench, Window owner) {
        List<ProjectWell> wells = workbench.project().wells();
        List<Integer> lenders = IntStream.range(0, wells.size())
                .filter(index -> !wells.get(index).interpretation().picks().isEmpty())
                .boxed()
                .toList();
        if (wells.size() < 2 || lenders.isEmpty()) {
            workbench.refuse(
                    "To borrow a calibration, open a second well that has a water leg, and pick the water in it.");
            return;
        }
        BorrowDialog dialog = new BorrowDialog(workbench, lenders);
        Dialogs.askLater(owner, "Borrow a calibration", dialog.content(), "Borrow", dialog::borrow);
    }

    private ProjectWell well(int index) {
        return workbench.project().wells().get(index);
    }

    private Node content() {
        lender.setId("borrow-from");
        lender.valueProperty().addListener((property, old, now) -> compute());
        offer.setId("borrow-offer");
        offer.setPrefSize(480, 36);
        water.setSelected(true);
        giveBack.setId("borrow-remove");
        Label doubt = Controls.note(BorrowedCalibration.DOUBT + " Borrow from the same formation if you can. ");
        doubt.setPrefWidth(480);
        compute();
        return new VBox(
                8, Controls.labelled("Borrow from", lender), offer, Controls.growing(wells), water, giveBack, doubt);
    }

    private void compute() {
        int from = lender.getValue();
        ProjectWell well = well(from);
        loan = Optional.empty();
        offer.setText("Reading the water pick…");
        list();
        background.replace(
                () -> BorrowedCalibration.of(workbench.results().of(well)),
                found -> {
                    loan = Optional.of(found);
                    offer.setText("Its water pick is " + found.pick() + " "
                            + well.depthUnit().symbol()
                            + well.interpretation()
                                    .zoneAt(found.pick().middle())
                                    .map(zone -> " (" + zone.name() + ")")
                                    .orElse("")
                            + ". " + found.describeWater());
                },
                offer::setText);
    }

    private void list() {
        List<ProjectWell> all = workbench.project().wells();
        wells.show(IntStream.range(0, all.size())
                .filter(index -> index != lender.getValue())
                .mapToObj(index -> {
                    Interpretation own = all.get(index).interpretation();
                    boolean hasShear = all.get(index).well().mapping().containsKey(Family.S_SLOWNESS)
                            || own.curves().mapping().containsKey(Family.S_SLOWNESS);
                    return new WellTicks.Line(
                            index,
                            all.get(index).well().name(),
                            true,
                            own.picks().isEmpty()
                                    && (BorrowedCalibration.isNeededBy(own)
                                            || BorrowedCalibration.lenderOf(own).isPresent()),
                            FieldSettingTables.calibration(own) + ".",
                            hasShear ? "" : "It has no shear log, so it gets no fluid call.");
                })
                .toList());
        giveBack.setDisable(all.stream()
                .allMatch(well ->
                        BorrowedCalibration.lenderOf(well.interpretation()).isEmpty()));
    }

    private void borrow(Consumer<String> answer) {
        BorrowedCalibration lent = loan.orElseThrow(() -> new InvalidInputException(offer.getText()));
        Set<Integer> ticked = wells.ticked();
        boolean withWater = water.isSelected();
        if (ticked.isEmpty()) {
            throw new InvalidInputException("Tick at least one well.");
        }
        workbench.attemptProject(
                "Borrow the calibration of " + lent.lender(),
                project -> project.withInterpretations(ticked::contains, own -> lent.lendTo(own, withWater)),
                answer);
    }

    private void giveBack() {
        Set<Integer> ticked = wells.ticked();
        workbench.editProject(
                "Remove the borrowed calibration",
                project -> project.withInterpretations(
                        ticked::contains,
                        own -> BorrowedCalibration.lenderOf(own).isPresent()
                                ? BorrowedCalibration.returnedBy(own)
                                : own));
        workbench.whenIdle(this::compute);
    }
}
