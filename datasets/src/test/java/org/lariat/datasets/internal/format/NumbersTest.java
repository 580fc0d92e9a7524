package org.lariat.datasets.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private static void assertScansAsTheJdkParses(String text) {
    for (char mark : new char[] {'.', ','}) {
      NumberScanner scanner = new NumberScanner(mark);
      assertThat(scanner.scan((text.replace('.', mark) + "\n").getBytes(StandardCharsets.UTF_8), 0))
          .as(text)
          .isEqualTo(text.length());
      double expected = Double.parseDouble(text);
      assertThat(Double.valueOf(scanner.value))
          .as(text)
          .isEqualTo(Double.valueOf(Double.isFinite(expected) ? expected : Double.NaN));
    }
  }

  @Property(seed = "1", tries = 5000)
  void anyDigitsRoundAsInTheJdk(
      @ForAll long bits,
      @ForAll @IntRange(min = 1, max = 24) int length,
      @ForAll @IntRange(min = -30, max = 30) int power) {
    Random random = new Random(bits);
    String digits =
        random.ints(length, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
    int point = random.nextInt(length + 1);
    String number =
        (random.nextBoolean() ? "-" : "")
            + digits.substring(0, point)
            + "."
            + digits.substring(point);
    assertScansAsTheJdkParses(number);
    assertScansAsTheJdkParses(number + "E" + power);
  }

  @Property(seed = "2", tries = 3000)
  void digitsNextToAHalfwayPointRoundAsInTheJdk(@ForAll long seed) {
    double value = Math.pow(10, new Random(seed).nextDouble(-6, 19));
    BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
    for (int digits = 16; digits <= 20; digits++) {
      for (RoundingMode way : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        assertScansAsTheJdkParses(halfway.round(new MathContext(digits, way)).toPlainString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0",
        "+1",
        "9007199254740993",
        "9007199254740992.5",
        "4503599627370497.5",
        "4503599627370496.5",
        "1e23",
        "4.9e-324",
        "1e-400",
        "1e400",
        "1.7976931348623157e308",
        "18446744073709551617",
        "9999999999999999999",
        "0.00000000000000000000001",
        "0e99999999999"
      })
  void edgeCasesRoundAsInTheJdk(String text) {
    assertScansAsTheJdkParses(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "$1,234.50|.|1234.5",
        "-$5|.|-5",
        "1.234,5 €|,|1234.5",
        "1'234.5|.|1234.5",
        "12,34,567|.|1234567",
        "(4.5)|.|-4.5",
        "4.5-|.|-4.5",
        "−3|.|-3",
        "7.3%|.|0.073",
        "１２．５|.|12.5",
        "1.5D+02|.|150",
        "1,23|.|NaN",
        "0,123|.|NaN",
        "1,234 567|.|NaN",
        "(4|.|NaN",
        "-4-|.|NaN",
        "$|.|NaN",
        "10²|.|NaN",
        "1.2.2024|,|NaN",
        "5+|.|NaN"
      })
  void spreadsheetFormsHaveTheirValue(String text, char mark, Double expected) {
    assertThat(Double.valueOf(Numerals.parse(text, mark))).isEqualTo(expected);
  }
}
