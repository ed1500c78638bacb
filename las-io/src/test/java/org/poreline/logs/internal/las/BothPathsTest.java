package org.poreline.logs.internal.las;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.poreline.logs.Fixtures;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.Source;
import org.poreline.logs.internal.TextFile;

/** The fast path and the forgiving path give the same values, findings and refusals. */
class BothPathsTest {
    private static final List<String> FORMATS = List.of("%.0f", "%.3f", "%12.4f", "%.14f", "%.20f", "%e", "%.16E");

    @Test
    void onEveryCaseAndItsMutations() throws IOException {
        Random random = new Random(2);
        for (Path path : Fixtures.cases()) {
            byte[] bytes = Files.readAllBytes(path);
            assertAgreement(bytes);
            for (int i = 0; i < 10; i++) {
                assertAgreement(Fixtures.mutated(bytes, random));
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void onTidyFilesAndTheirMutations(@ForAll long seed) {
        Random random = new Random(seed);
        Delimiter delimiter = List.of(Delimiter.values()).get(random.nextInt(Delimiter.values().length));
        String format = FORMATS.get(random.nextInt(FORMATS.size()));
        StringBuilder data = new StringBuilder();
        for (int row = 0; row < 12; row++) {
            data.append(row);
            for (int column = 0; column < 2; column++) {
                double value =
                        random.nextInt(5) == 0 ? -999.25 : random.nextGaussian() * Math.pow(10, random.nextInt(8) - 3);
                data.append(delimiter.sign()).append(String.format(Locale.ROOT, format, value));
            }
            data.append(random.nextBoolean() ? "\n" : " \r\n");
        }
        byte[] bytes = Fixtures.las("DEPT.M A.X B.Y", data.toString()).getBytes(StandardCharsets.UTF_8);

        Reading reading = new Reading(ReadOptions.DEFAULT);
        List<Section> sections = Section.split(TextFile.open(Source.of(bytes), reading));
        HeaderItem any = new HeaderItem("X", "", "", "");
        assertThat(FastRows.read(
                        sections.get(sections.size() - 1),
                        new Shape(delimiter, false, 3, ""),
                        List.of(any, any, any),
                        reading))
                .as("the fast path takes a tidy file")
                .isPresent();
        assertAgreement(bytes);
        for (int i = 0; i < 4; i++) {
            assertAgreement(Fixtures.mutated(bytes, random));
        }
    }

    private static void assertAgreement(byte[] bytes) {
        assertThat(outcome(bytes, true))
                .as(new String(bytes, StandardCharsets.ISO_8859_1))
                .isEqualTo(outcome(bytes, false));
    }

    private static Object outcome(byte[] bytes, boolean mayHurry) {
        Reading reading = new Reading(ReadOptions.DEFAULT);
        try {
            return LasReader.read(TextFile.open(Source.of(bytes), reading), mayHurry, reading);
        } catch (Refusal refusal) {
            return refusal.line() + ": " + refusal.reason();
        }
    }
}
