package doorprice.scenario.table;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.support.Fuzz;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
  @Property(seed = "1")
  void anyWrittenNumberReadsBackExactly(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits) + 0.0;
    if (Double.isFinite(number)) {
      assertThat(Numeral.of(InputTableWriter.digits(number)).withPoint()).isEqualTo(number);
    }
  }

  @Property(seed = "2")
  void everyLocalesSpellingGivesTheNearestDouble(
      @ForAll @LongRange(min = -99_999_999_999_999_999L, max = 99_999_999_999_999_999L) long digits,
      @ForAll @IntRange(max = 17) int decimals,
      @ForAll boolean grouped) {
    var number = BigDecimal.valueOf(digits, decimals);
    for (String tag : new String[] {"en-US", "de-DE", "fr-FR", "de-CH"}) {
      NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(tag));
      format.setMaximumFractionDigits(decimals);
      format.setGroupingUsed(grouped);
      DecimalMark mark =
          tag.equals("de-DE") || tag.equals("fr-FR") ? DecimalMark.COMMA : DecimalMark.POINT;

      assertThat(Numeral.of(format.format(number)).with(mark))
          .as(format.format(number))
          .isEqualTo(Double.parseDouble(number.toString()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "$",
        "NaN",
        "Infinity",
        "0x10",
        "5d",
        "1,23,4",
        "1.2.3",
        "12 34",
        "5k"
      })
  void isNoNumber(String cell) {
    assertThat(Numeral.of(cell).isNumber()).isFalse();
  }

  @Property(seed = "3", tries = 1_000)
  void anyCellIsANumberOrIsNot(@ForAll("cells") String cell) {
    Fuzz.givesAValueOrAClearError(
        () -> {
          Cells.plainCode(Cells.clean(cell));
          assertThat(Numeral.besideUnit(cell).isNumber() && !cell.matches("(?s).*\\d.*")).isFalse();
        });
  }

  @Provide
  Arbitrary<String> cells() {
    return Fuzz.texts("0~1~12~345~,~.~ ~'~-~−~+~e~E9~%~$~USD~€~(~)~Mg~/~=\"~\"~²");
  }
}
