package org.poreline.logs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0.1, 0, 0.1",
        "2e-3, 0, 0.002",
        "1e5, 0, 100000",
        "-0.0, 0, -0",
        "0.30000000000000004, 0, 0.30000000000000004",
        "2e23, 0, 2E+23",
        "1e-5, 0, 0.00001",
        "4.8e-7, 0, 4.8E-7",
        "9.9999996, 6, 10",
        "1234567, 3, 1230000",
        "-0.0123456, 4, -0.01235"
    })
    void spellsPlainly(double value, int digits, String expected) {
        assertThat(Decimals.toString(value, digits)).isEqualTo(expected);
    }

    @Test
    void agreesWithExactArithmetic() {
        Random random = new Random(5);
        for (int i = 0; i < 30_000; i++) {
            double value = switch (i % 4) {
                case 0 -> Math.scalb(1.0, random.nextInt(80) - 20);
                case 1 -> Math.nextDown(Math.pow(10, random.nextInt(24) - 7));
                default -> random.nextGaussian() * Math.pow(10, random.nextInt(24) - 7);
            };
            String text = Decimals.toString(value);
            assertThat(Double.parseDouble(text)).isEqualTo(value);
            assertThat(new BigDecimal(text).stripTrailingZeros().precision())
                    .as(text)
                    .isLessThanOrEqualTo(
                            BigDecimal.valueOf(value).stripTrailingZeros().precision());
            if (i % 4 > 1) {
                int digits = 1 + random.nextInt(10);
                assertThat(new BigDecimal(Decimals.toString(value, digits)))
                        .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(digits)));
            }
            assertThat((float) Decimals.widen((float) value)).isEqualTo((float) value);
        }
    }
}
