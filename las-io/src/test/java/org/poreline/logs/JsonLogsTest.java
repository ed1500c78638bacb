package org.poreline.logs;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.poreline.logs.Fixtures.labels;
import static org.poreline.logs.Fixtures.numbers;
import static org.poreline.logs.Fixtures.read;
import static org.poreline.logs.Fixtures.refusal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class JsonLogsTest {
    static final String LOGS = """
            [{"data": [[1001, 55.5, [1, 2], "sand", true],
                       [1000, null, null, null, false]],
              "header": {"name": "Main", "well": "A-1", "operator": "Kite",
                "BS": {"value": 8.5, "unit": "in", "description": "Bit size"},
                "PARAMETER": {"attributes": ["LONG-NAME", "VALUES"], "objects": {"BHT": ["Bottom hole", "80 degC"]}}},
              "curves": [{"name": "MD", "unit": "m"}, {"name": "GR", "unit": "gAPI", "description": null},
                {"name": "T2", "dimensions": 2}, {"name": "LITH", "valueType": "string"},
                {"name": "OK", "valueType": "boolean"}]},
             {"curves": [{"name": "TIME", "valueType": "datetime"}, {"name": "X"}], "data": [["2020-01-01", 1]]}]
            """;

    @Test
    void everyTypeAndTheHeaderAreRead() throws IOException {
        LogFile file = read("a.json", LOGS);
        assertThat(file.logs()).extracting(Log::name).containsExactly("Main", "Log 2");
        assertThat(labels(file.mainLog().columns()))
                .containsExactly("MD|m", "GR|gAPI", "T2[1]|", "T2[2]|", "LITH|", "OK|");
        assertThat(numbers(file, "T2[2]")).containsExactly(NaN, 2);
        assertThat(numbers(file, "OK")).containsExactly(0, 1);
        assertThat(file.mainLog().well()).isEqualTo("A-1");
        assertThat(file.mainLog().item("Parameter", "BS")).contains(new HeaderItem("BS", "in", "8.5", "Bit size"));
        assertThat(file.mainLog().item("Parameter", "BHT"))
                .contains(new HeaderItem("BHT", "degC", "80", "Bottom hole"));
    }

    @Test
    void whatCouldShiftAValueIsRefusedWithItsLine() {
        assertThat(refusal("a.json", LOGS.replace("null, null, null", "null, null")))
                .hasMessageContaining("line 2: This row does not have one value");
        assertThat(refusal("a.json", LOGS.substring(0, 90))).hasMessageContaining("cut short");
        assertThat(refusal("a.json", "{\"rw\": 0.02}")).hasMessageContaining("no log with curves and data");
        assertThat(refusal("a.json", "[{\"header\": {\"dataUri\": \"a.bin\"}}]"))
                .hasMessageContaining("separate binary file");
        assertThat(refusal("a.json", LOGS.replace("\"dimensions\": 2", "\"dimensions\": 2000000000")))
                .hasMessageContaining("dimensions");
    }

    @Test
    void anArrayKeepsItsAxis() throws IOException {
        String timed =
                LOGS.replace("\"dimensions\": 2", "\"dimensions\": 2, \"axisUnit\": \"ms\", \"axisValues\": [0.5, 8]");
        LogFiles.write(read("a.json", timed).mainLog(), Fixtures.path("b.json"));

        assertThat(LogFiles.read(Fixtures.path("b.json")).mainLog().columns().subList(2, 4))
                .extracting(Column::description)
                .containsExactly("{AF;0.5ms}", "{AF;8ms}");
    }

    @Test
    void otherProgramsFindTheKeysThatTheFormatDefines() throws IOException {
        LogFiles.write(read("a.json", LOGS).mainLog(), Fixtures.path("b.json"));
        JsonNode log =
                new ObjectMapper().readTree(Fixtures.path("b.json").toFile()).get(0);
        assertThat(log.at("/header/well").asText()).isEqualTo("A-1");
        assertThat(log.at("/header/step").doubleValue()).isEqualTo(1);
        assertThat(log.at("/header/BS/value").doubleValue()).isEqualTo(8.5);
        assertThat(log.at("/curves/3/valueType").asText()).isEqualTo("string");
        assertThat(log.at("/curves/2/dimensions").intValue()).isEqualTo(2);
        assertThat(log.get("data").toString())
                .isEqualTo("[[1000,null,[null,null],null,0],[1001,55.5,[1,2],\"sand\",1]]");
    }
}
