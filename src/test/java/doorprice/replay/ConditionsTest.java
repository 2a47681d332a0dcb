package doorprice.replay;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.replay.Conditions.Changed;
import doorprice.replay.Conditions.Differences;
import doorprice.scenario.Scenario;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.support.BadInputException;
import doorprice.support.MadeBy;
import doorprice.support.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsTest {
  private static final Scenario TINY = Scenarios.readBundled("tiny");

  @Test
  void everySettingIsNamedWhenItAloneDiffersAndNoTableIsBlamedForIt() {
    // Its suppliers' miles follow from the settings.
    Scenario base =
        Scenarios.readBundled("south-carolina")
            .with(Map.of("refinery.lat", "34", "refinery.lon", "-81"));

    for (Setting<?> setting : Setting.all()) {
      // These tables have no lab results by supplier, so that setting cannot change.
      if (setting != Setting.FORMAT && setting != Setting.LAB_RESULTS_BY) {
        Differences found = between(base, withAnother(setting, base));

        // A demand in tons is also one in energy.
        var changed =
            setting == Setting.TONS ? List.of(Setting.ENERGY_MMBTU, setting) : List.of(setting);
        assertThat(found.settings())
            .extracting(Changed::key)
            .isEqualTo(changed.stream().map(Setting::key).toList());
        assertThat(found.files()).as(setting.key()).isEmpty();
      }
    }
  }

  @Test
  void parametersAreNamedWhicheverRunHasThem() {
    Scenario first = TINY.with(Map.of("strategy.margin", "5", "policy.percent", "2"));
    Scenario second = TINY.with(Map.of("strategy.margin", "25", "policy.step", "3"));

    assertThat(between(first, second).settings())
        .containsExactly(
            new Changed("policy.percent", "2", null),
            new Changed("strategy.margin", "5", "25"),
            new Changed("policy.step", null, "3"));
  }

  @ParameterizedTest
  @CsvSource({"feedstocks.csv", "suppliers.csv", "supply.csv", "samples.csv", "measurements.csv"})
  void aTableIsNamedWhenOneOfItsNumbersDiffers(String file, @TempDir Path folder)
      throws IOException {
    Scenarios.write(TINY, folder);
    Files.writeString(
        folder.resolve("measurements.csv"), "feedstock,ash,heat\npine,0.5,16\npine,0.6,17\n");
    Scenario before = Scenarios.read(folder, Map.of());
    String rows = Files.readString(folder.resolve(file)).strip();
    Files.writeString(folder.resolve(file), rows + (rows.matches("(?s).*\\.\\d+") ? "1" : ".5"));

    assertThat(between(before, Scenarios.read(folder, Map.of())))
        .isEqualTo(new Differences(List.of(), List.of(file)));
  }

  @Test
  void aUsersFileIsNamedWhenItWasEditedBetweenTheRuns() {
    var same = new MadeBy.File("Mine.java", "a");
    MadeBy before = MadeBy.buildWith(List.of(same), List.of(new MadeBy.File("hold.py", "b")));
    MadeBy after = MadeBy.buildWith(List.of(same), List.of(new MadeBy.File("hold.py", "c")));

    assertThat(new Conditions(TINY, null, before).against(new Conditions(TINY, null, after)))
        .isEqualTo(new Differences(List.of(), List.of("hold.py")));
  }

  private static Differences between(Scenario first, Scenario second) {
    return new Conditions(first, null, MadeBy.BUILD)
        .against(new Conditions(second, null, MadeBy.BUILD));
  }

  private static Scenario withAnother(Setting<?> setting, Scenario base) {
    var values = new ArrayList<>(List.of("0.6", "2", "200", "45001"));
    if (setting.fallback() instanceof Enum<?> choice) {
      for (Enum<?> other : choice.getDeclaringClass().getEnumConstants()) {
        values.add(Text.word(other));
      }
    }
    var refusals = new ArrayList<String>();
    for (String value : values) {
      try {
        Scenario changed = base.with(Map.of(setting.key(), value));
        if (!changed.settings().find(setting).equals(base.settings().find(setting))) {
          return changed;
        }
      } catch (BadInputException refused) {
        refusals.addAll(refused.faults());
      }
    }
    throw new AssertionError("add a value that suits " + setting.key() + ": " + refusals);
  }
}
