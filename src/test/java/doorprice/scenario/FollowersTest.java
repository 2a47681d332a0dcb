package doorprice.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import doorprice.market.Supplier;
import doorprice.support.BadInputException;
import doorprice.testing.Markets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FollowersTest {
  private static final Scenario TINY = Scenarios.readBundled("tiny");

  @TempDir Path temp;

  private static List<String> followers(Scenario scenario, String key, Object value) {
    Followers followers = scenario.with(Map.of("suppliers." + key, value.toString())).followers();
    return scenario.market().catalog().suppliers().stream()
        .map(Supplier::id)
        .filter(followers::includes)
        .toList();
  }

  @Property(tries = 30, seed = "13")
  void aShareIsExactAndHoldsEverySmallerOne(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double share) {
    Scenario market = Markets.of(seed, 20, 1);

    assertThat(followers(market, "share", share))
        .hasSize((int) Math.round(20 * share))
        .containsAll(followers(market, "share", share / 2));
  }

  @Test
  void theSeedChoosesThemAndTheStrategyDoesNot() {
    Scenario market = Markets.of(1, 20, 1);
    List<String> half = followers(market, "share", 0.5);

    assertThat(followers(market.with(Map.of("suppliers.strategy", "markup")), "share", 0.5))
        .isEqualTo(half);
    assertThat(followers(market.with(Map.of("seed", "2")), "share", 0.5)).isNotEqualTo(half);
  }

  @ParameterizedTest
  @ValueSource(strings = {"A/C", "C, A", "[A,C]", "[\"A\",\"C\"]", " A / C / A "})
  void idsMayBeListedInSeveralWays(String list) {
    assertThat(followers(TINY, "named", list)).containsExactly("A", "C");
  }

  @Test
  void anUnknownIdIsRefusedWithItsLine() throws IOException {
    Scenarios.copyBundled("tiny", temp);
    Path file = temp.resolve("scenario.conf");
    Files.writeString(
        file,
        "suppliers { strategy = markup }\nsuppliers.named = [A, Cedar]\n" + Files.readString(file));

    assertThatThrownBy(() -> Scenarios.read(temp, Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("scenario.conf:2", "Cedar", "did you mean \"C\"");
  }

  @Test
  void settingsThatNobodyFollowsAreWarnedOf() {
    assertThat(TINY.with(Map.of("suppliers.share", "0.5", "strategy.margin", "2")).warnings())
        .anyMatch(warning -> warning.startsWith("suppliers.share has no effect"))
        .anyMatch(warning -> warning.startsWith("strategy.margin has no effect"));
    assertThat(
            TINY.with(Map.of("suppliers.share", "0.1", "suppliers.strategy", "markup")).warnings())
        .anyMatch(warning -> warning.contains("rounds to no supplier"));
  }
}
