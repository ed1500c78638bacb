package org.poreline.app.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.app.tracks.Sheet;
import org.poreline.engine.Engine;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;

class TemplatesTest {
    @TempDir
    Path folder;

    private static Path fixture() throws Exception {
        return Path.of(TemplatesTest.class.getResource("version-1.json").toURI());
    }

    @Test
    void readsVersionOneAndWritesItBackWhole() throws Exception {
        Layout layout = Templates.read(fixture());
        assertThat(layout.scale()).isEqualTo(DepthScale.TVD);
        assertThat(layout.unit()).contains(DepthUnit.FOOT);
        assertThat(layout.tracks().get(0).traces().get(0))
                .isEqualTo(new Trace(
                        CurveRef.parse("family:GR"),
                        "Γ",
                        Scale.linear(0, 200),
                        new Colour("#228833"),
                        Trace.Style.SOLID,
                        1.5));
        Templates.write(layout, folder.resolve("again.json"));
        assertThat(Templates.read(folder.resolve("again.json"))).isEqualTo(layout);
    }

    @Test
    void aTemplateSurvivesMissingCurves() throws Exception {
        Sheet sheet = Sheet.of(
                Engine.interpret(SyntheticWell.demo(), SyntheticWell.demoInterpretation()), Templates.read(fixture()));
        assertThat(sheet.columns())
                .extracting(column -> column.track().title())
                .containsExactly("Gamma ray", "Depth", "Porosity", "Flags");
        assertThat(sheet.columns().get(0).traces()).hasSize(2);
    }

    @Test
    void theShippedTemplatesNameOnlyWhatTheEngineHas() {
        List<String> outputs = Engine.methods().stream()
                .flatMap(method -> method.outputs().stream())
                .map(Output::mnemonic)
                .toList();
        List<String> keys = Engine.methods().stream()
                .flatMap(method -> method.parameters().stream())
                .map(Parameter::key)
                .toList();
        List<CurveRef> named = Templates.shipped().stream()
                .flatMap(layout -> layout.tracks().stream())
                .flatMap(track -> track.traces().stream())
                .map(Trace::curve)
                .distinct()
                .toList();
        assertThat(named)
                .filteredOn(ref -> ref.kind() == CurveRef.Kind.COMPUTED)
                .extracting(CurveRef::name)
                .isSubsetOf(outputs);
        assertThat(named)
                .filteredOn(ref -> ref.kind() == CurveRef.Kind.PARAMETER)
                .extracting(CurveRef::name)
                .isSubsetOf(keys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1      | "version": 3           | newer Poreline
            "weight": 1.5     | "glow": 1              | unknown field "glow"
            "width": 120      | "width": "wide"        | must be a number
            "left": 0.1       | "left": 0              | above zero
            "#228833"         | "puce"                 | not a colour
            "to": "right"     | "to": "computed:KF"    | needs both of its curves
            "kind": "depth"   | "kind": "curves"       | one depth track
            "vertical": true, | "vertical": true       | line 6
            poreline-layout   | other                  | not a Poreline track layout
            """)
    void refusesAFaultByName(String good, String bad, String cause) throws Exception {
        Path file = Files.writeString(
                folder.resolve("bad.json"), Files.readString(fixture()).replace(good, bad));
        assertThatThrownBy(() -> Templates.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("bad.json", cause);
    }
}
