package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.scenario.table.InputFaults;
import doorprice.support.Fuzz;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Any settings give their values, or a clear error. */
class SettingsFuzzTest {
  @Property(seed = "1", tries = 1_000)
  void anyFileIsReadOrRefused(@ForAll("files") String text) {
    Fuzz.givesAValueOrAClearError(
        () -> {
          var faults = new InputFaults();
          List<SettingsParser.Assignment> all = SettingsParser.parse(text, "scenario.conf", faults);
          assertThat(faults.all()).allMatch(fault -> fault.startsWith("scenario.conf:"));
          assertThat(all).allMatch(one -> one.line() >= 1);
        });
  }

  @Property(seed = "2", tries = 2_000)
  void anyValueIsReadOrRefused(@ForAll("keys") String key, @ForAll("values") String value) {
    Fuzz.givesAValueOrAClearError(() -> Scenarios.open("tiny", Map.of(key, value)));
  }

  @Example
  void aSettingThatNeedsAFileNamesIt() {
    assertThatThrownBy(() -> Scenarios.open("tiny", Map.of("competition.turn", "1")))
        .hasMessageContaining("tiny/holds.csv: these settings need this file");
  }

  @Provide
  Arbitrary<String> files() {
    return Fuzz.texts(
        "risk~samples~a~.~ = ~:~+=~{~}~[~]~,~\n~\"~\"\"\"~\\~#~//~${~1~0.5~null~include~ ~a { b = 1 }~a = [");
  }

  @Provide
  Arbitrary<String> keys() {
    Arbitrary<String> known = Arbitraries.of(Setting.all().stream().map(Setting::key).toList());
    return Arbitraries.oneOf(
        known,
        known,
        Fuzz.texts(
            "limits.~policy.~strategy.~rivals.~feedstocks.~supply.~pine~ash~a~.~.max~.prices~.factor~*~"));
  }

  @Provide
  Arbitrary<String> values() {
    return Fuzz.texts(
        "0~1~40~0.5~-~e~E99~1e999999999~,~/~:~=~%~ ~pine~A~*~[~]~\"~supplier~NaN~best");
  }
}
