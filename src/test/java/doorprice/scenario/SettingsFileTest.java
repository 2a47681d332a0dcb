package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cli.Cli;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these cases a ~ stands for a line end, and the lines under test begin at line 2. */
class SettingsFileTest {
  @TempDir Path folder;

  private Sandbox withLines(String lines) {
    String refinery = "refinery {~  energy-mmbtu = 30000~  ash-limit-percent = 1.25~}~";
    String text = "format = 1~" + lines + "~~" + refinery;
    return Sandbox.in(folder).put("scenario.conf", text.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "note =|2: `note` has no value",
        "note|2: `note` has no value",
        "note: # later~seed = 2|2: `note` has no value",
        "seed =~\"risk\".ash = 0.1|2: `seed` has no value",
        "seed = , note = a|2: `seed` has no value",
        "risk {~  samples =~}|3: `risk.samples` has no value",
        "risk { samples = }|2: `risk.samples` has no value",
        "risk.samples 250|2: `risk.samples 250` has no value; write KEY = VALUE",
        "= 5|2: there is no key before this '='",
        "[risk]|2: '[risk]' is not a key",
        "risk..ash = 0.1|2: 'risk..ash' is not a key",
        "risk.ash = 0,3|2: a number has a comma",
        "risk { samples = 1,250,000 }|2: a number has a comma",
        "note = pine, mostly|2: the value of `note` has a comma",
        "note = \"pine|2: a \" on this line is never closed",
        "note = \"\"\"pine~and bark|2: a \" on this line is never closed",
        "risk {~  samples = 5|2: a { on this line is never closed",
        "policy.steps = [1, 2|2: a [ on this line is never closed",
        "seed = 2~}|3: this } closes nothing",
        "risk { ash = 0.1 };|2: ';' follows a }",
        "seed = 2 note = a|2: the value of `seed` has a '='",
        "note = https://example.org|2: the value of `note` has a ':'",
        "market.round-cost = $40|2: the value of `market.round-cost` has a '$'",
        "note = \"C:\\data\"|2: the value of `note` has a backslash",
        "note = ${HOME}|2: substitutions are not allowed",
        "policy.steps += 1|2: substitutions are not allowed",
        "policy.steps = [{ include \"other\" }]|2: the value of `policy.steps` has an include",
        "risk = 0.05~risk.ash = 0.1|3: `risk` is set to '0.05' on line 2 and is a group of keys on line 3",
        "risk { ash = 0.1 }~\"risk\" : 0.05|3: `risk` is set to '0.05' on line 3 and is a group of keys on line 2",
        "risk.ash = 0.1~risk { ash {} }|3: `risk.ash` is set to '0.1' on line 2 and is a group of keys on line 3",
        "risk.ash = 0.1~risk = null|3: `risk` is set to 'null' on line 3 and is a group of keys on line 2",
        "policy = explorer~policy.step = 1|3: `policy` is set to 'explorer' on line 2",
        "refinery = 5|4: `refinery` is set to '5' on line 2 and is a group of keys on line 4"
      })
  void aSlipIsNamedOnItsOwnLine(String lines, String fault) {
    assertThat(withLines(lines).faults())
        .singleElement()
        .asString()
        .startsWith("scenario.conf:" + fault);
  }

  @Test
  void everyKeyWithoutAValueIsNamedEvenTheLast() {
    assertThat(withLines("note =").edit("scenario.conf", text -> text + "seed =").faults())
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("scenario.conf:2: `note` has no value"),
            fault -> assertThat(fault).startsWith("scenario.conf:8: `seed` has no value"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "risk.ash = 0.1~risk.ash = 0.2",
        "risk { ash = 0.1 }~risk.ash: 0.2",
        "\"risk\".\"ash\" = 0.1~risk = { ash = 0.2 }",
        "\"risk.ash\" = 0.1~risk.ash = 0.2"
      })
  void theLastValueOfARepeatedKeyCountsWithAWarning(String lines) {
    Scenario scenario = withLines(lines).read();

    assertThat(scenario.settings().get(Setting.ASH_RISK)).isEqualTo(0.2);
    assertThat(scenario.warnings())
        .singleElement()
        .asString()
        .endsWith(
            "scenario.conf:3: `risk.ash` is repeated: '0.2' on line 3 replaces '0.1' on line 2; keep one");
  }

  @Test
  void aRefusedFileStillHasItsRepeatsListed() {
    assertThat(withLines("seed = 1~risk = 0.05~risk.confidence = 0.9~seed = 5").faults())
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("scenario.conf:4: `risk` is set to '0.05'"),
            fault -> assertThat(fault).startsWith("scenario.conf:5: `seed` is repeated"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "risk { energy = 0.3 }~risk { ash = 0.2 }",
        "risk~{~ash =~  0.2, // ash = 1~}",
        "risk = { energy = 0.3 } { ash: 0.2 }",
        "note = \"\"\"a~risk.ash = 1 }\"\"\", risk.ash = 0.2 # risk = 1",
        "note = \"risk = \\\"1\\\" # {\"~risk.ash = \"0.2\"",
        "penalty = null~risk = null~risk.ash = 0.2"
      })
  void otherSpellingsOfHoconAreReadInSilence(String lines) {
    Scenario scenario = withLines(lines).read();

    assertThat(scenario.settings().get(Setting.ASH_RISK)).isEqualTo(0.2);
    assertThat(scenario.warnings()).isEmpty();
  }

  @Test
  void aRunWhosePolicyHadParametersUnderAnotherOpensWithAllOfThem(@TempDir Path run) {
    var parameters = Map.of("policy.step", "1", "policy.step.pine", "[2, 3]");
    Scenario played = withLines("").read().with(parameters);
    Scenarios.write(played, run);

    assertThat(Scenarios.read(run, Map.of())).isEqualTo(played);
  }

  @Test
  void aKeyRepeatedOnTheCommandLineIsWarnedOf() {
    Cli cli = Cli.run("check", "tiny", "--json", "--set=seed=2", "--set= seed =3", "--seed=4");

    assertThat(cli.json().at("/settings/seed").asInt()).isEqualTo(4);
    assertThat(cli.err().lines())
        .containsExactly(
            "warning: --set: seed is repeated: '3' replaces '2'; keep one",
            "warning: --set: seed is repeated: '4' replaces '3'; keep one");
  }
}
