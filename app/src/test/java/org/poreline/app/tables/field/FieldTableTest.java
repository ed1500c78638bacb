package org.poreline.app.tables.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.app.field.SyntheticField;
import org.poreline.app.project.ProjectWell;
import org.poreline.engine.Engine;
import org.poreline.field.internal.ZoneFigures;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.logs.Table;
import org.poreline.well.DepthUnit;

class FieldTableTest {

    private static FieldTable tableOf(ProjectWell... wells) {
        return FieldTable.of(Stream.of(wells)
                .flatMap(well -> ZoneFigures.all(Engine.interpret(well.well(), well.interpretation())).stream())
                .toList());
    }

    private static double[] numbers(Table table, String key) {
        return table.column(key).orElseThrow().numbers();
    }

    @Test
    void thicknessesAreVerticalAndTopsAreBelowSeaLevel() {
        FieldTable field = tableOf(SyntheticField.north(), SyntheticField.slant(), SyntheticField.lost());
        Table oil = field.in("oil sand").table();

        assertThat(numbers(oil, "gross")).containsExactly(new double[] {34, 17, 34}, within(1e-6));
        assertThat(numbers(oil, "topTvdss")[0]).isCloseTo(2562 - 30, within(1e-6));
        assertThat(numbers(oil, "topTvdss")[1]).isCloseTo(2562 / 2.0 - 20, within(1e-6));
        assertThat(numbers(oil, "topTvdss")[2]).isNaN();
        assertThat(oil.column("thickness").orElseThrow().texts()).containsExactly("vertical", "vertical", "along hole");
        assertThat(field.table().column("fluid").orElseThrow().texts()).startsWith("Gas", "Oil", "No pay");
        assertThat(field.table().column("fwl")).isEmpty();
    }

    @Test
    void contactsDivideAndEndThePay() {
        ProjectWell north = SyntheticField.north();
        Table oil = tableOf(north.withInterpretation(
                        north.interpretation().with("contact.goc", "2540").with("contact.fwl", "2550")))
                .in("Oil sand")
                .table();

        assertThat(oil.column("fluid").orElseThrow().texts()).containsExactly("Gas and oil");
        // The contacts are 10 m apart, and nearly all of the sand between them is net.
        assertThat(numbers(oil, "oilPay")[0]).isBetween(8.0, 10.0);
        assertThat(numbers(oil, "oilPay")[0] + numbers(oil, "gasPay")[0])
                .isCloseTo(numbers(oil, "pay")[0], within(1e-9));
        assertThat(numbers(oil, "payBaseTvdss")[0]).isCloseTo(2550, within(0.2));
        assertThat(numbers(oil, "fwl")).containsExactly(2550);
    }

    @Test
    void aWellInFeetIsGivenInTheUnitOfTheFirst() {
        ProjectWell lost = SyntheticField.lost();
        Table oil = tableOf(SyntheticField.north(), lost.withWell(lost.well().withDepthUnit(DepthUnit.FOOT)))
                .in("Oil sand")
                .table();

        assertThat(numbers(oil, "gross")).containsExactly(new double[] {34, 34 * 0.3048}, within(1e-6));
    }

    @Test
    void zonesThatOnlySomeWellsHaveTakeTheirPlaceInTheOrder() {
        assertThat(ZoneOrder.of(List.of(List.of("B", "D"), List.of("A", "b", "C", "D", "E"))))
                .containsExactly("A", "B", "C", "D", "E");
    }
}
