package org.poreline.app.cli.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Well;
import org.poreline.wellio.WellFiles;

class EditedLogCommandTest {
    @TempDir
    Path folder;

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void aPatchIsStillNoEvidenceWhenItsExportIsOpenedAgain() throws IOException {
        List<Object> choices = List.of("--water", "2626:2652", "--map", "p-slowness=DT2", "--with-inputs", "--out");
        List<Object> first = List.of(
                "interpret",
                Cli.demoLas(folder.resolve("a.las")),
                "--derive",
                "DT2=edit:DT; patch 2530:2540 from GR RHOB");
        Cli.run(Stream.of(first, choices, List.of(path("b.las")))
                .flatMap(List::stream)
                .toArray());
        Cli again = Cli.run(Stream.of(List.of("interpret", path("b.las")), choices, List.of(path("c.las")))
                .flatMap(List::stream)
                .toArray());

        assertThat(again.out()).contains("DT2 is taken as bridged or patched, and not measured, where DT2_PATCH is 1.");
        Well out = WellFiles.read(folder.resolve("c.las"), finding -> {});
        assertThat(out.curves())
                .map(Curve::name)
                .filteredOn(name -> name.contains("_PATCH"))
                .containsExactly("DT2_PATCH");
        Series flag = out.curve("DT2_PATCH").orElseThrow().values();
        Series modulus = out.curve("KF_PL").orElseThrow().values();
        assertThat(flag.at(out.depth().nearest(2535))).isOne();
        assertThat(modulus.at(out.depth().nearest(2535))).isNaN();
        assertThat(flag.at(out.depth().nearest(2640))).isZero();
        assertThat(modulus.at(out.depth().nearest(2640))).isPositive();
    }

    @Test
    void recipesAreExportedAndStoredAndEditsStayWithTheirWell() throws IOException {
        Cli done = Cli.run(
                "interpret",
                Cli.demoLas(folder.resolve("a.las")),
                "--water",
                "2626:2652",
                "--map",
                "p-slowness=DT2",
                "--derive",
                "DT2=edit:DT; patch 2530:2540 from GR RHOB",
                "--derive",
                "WET.%=PHIT*computed:SWT",
                "--out",
                path("out.las"),
                "--save",
                path("a.poreline"),
                "--save-params",
                path("a.json"));
        assertThat(done.out()).contains("DT2 is patched in 2530-2540 m from GR, RHOB", "left out of the fit");
        Well out = WellFiles.read(folder.resolve("out.las"), finding -> {});
        ToDoubleFunction<String> inPatch =
                name -> out.curve(name).orElseThrow().values().at(out.depth().nearest(2535));
        assertThat(inPatch.applyAsDouble("FLUID")).isZero();
        assertThat(inPatch.applyAsDouble("WET"))
                .isCloseTo(100 * inPatch.applyAsDouble("PHIT") * inPatch.applyAsDouble("SWT"), within(1e-3));

        ProjectWell stored =
                ProjectFile.read(folder.resolve("a.poreline")).wells().get(0);
        assertThat(stored.interpretation().curves().derived())
                .map(DerivedCurve::source)
                .containsExactly("DT; patch 2530:2540 from GR RHOB", "PHIT*computed:SWT");
        ProjectWell other =
                ParameterFile.read(folder.resolve("a.json")).applyTo(ProjectWell.of(SyntheticWell.ofLength(2000, 3)));
        assertThat(other.interpretation().curves().derived())
                .map(DerivedCurve::name)
                .containsExactly("WET");
        assertThat(other.interpretation().curves().mapping()).isEmpty();
    }
}
