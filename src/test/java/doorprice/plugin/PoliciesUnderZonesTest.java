package doorprice.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PoliciesUnderZonesTest {
  private static final String ZONES = "pricing.zones=supplier";
  private static final String HALF = "pricing.freight-share=0.5";

  @TempDir Path temp;
  private Policies policies;

  @BeforeEach
  void open() {
    policies = new Policies(temp);
  }

  private void assertZonesChangeNothingFor(Object policy) {
    JsonNode without = policies.negotiate(policy, HALF).json();
    JsonNode with = policies.negotiate(policy, HALF, ZONES).json();

    assertThat(with.get("rounds")).isEqualTo(without.get("rounds"));
    assertThat(with.at("/deal/cost").asDouble())
        .isPositive()
        .isCloseTo(without.at("/deal/cost").asDouble(), withinPercentage(1e-7));
    assertThat(with.at("/equilibrium/cost").asDouble())
        .isLessThan(without.at("/equilibrium/cost").asDouble());
  }

  @Test
  void aJavaPolicyOfFeedstocksReadsBackFeedstocks() {
    assertZonesChangeNothingFor(
        policies.java(
            "",
            """
            if (talks.best().isPresent()) return Move.stop("done");
            return talks.post(name -> talks.last().map(last -> last.prices().get(name) + (last.offeredTons().get(name) > 0 ? 3 : 9)).orElse(1.0));
            """));
  }

  @Test
  void theReleasedWhatIfsStayByFeedstock() {
    assertZonesChangeNothingFor("src/test/resources/released/6ff90f2/programs/WhatIfs.java");
  }

  @Test
  void theManualsProgramStaysByFeedstock() {
    assertZonesChangeNothingFor("docs/examples/mix.py");
  }

  @Test
  void aJavaPolicyCanPostByKey() {
    Path policy =
        policies.java(
            "",
            """
        if (talks.round() == 1) return talks.postByKey(key -> 300 + talks.priceKeys().indexOf(key));
        Round last = talks.last().get();
        String key = talks.priceKeys().get(1);
        return Move.stop(last.prices().get(key) + " " + last.byPriceKey().get(key).price());
        """);

    assertThat(policies.negotiate(policy, ZONES).json().get("stop_reason").asText())
        .startsWith("301.0 301.0");
  }

  @Test
  void aProgramCanFindAndPostTheBestPricesByKey() {
    String program =
        policies.python(
            true,
            """
        rises = [dict(line=i, door_price=step["door_price"], extra_tons=step["tons"] - below)
                 for i, line in enumerate(start["lines"])
                 for step, below in zip(line["steps"], [0] + [one["tons"] for one in line["steps"]])]
        send(type="best-prices-if", rises=rises, by_price_key=True)
        send(type="post", prices=receive()["result"]["prices"])
        assert list(receive()["last"]["by_price_key"]) == [key["name"] for key in start["price_keys"]]
        send(type="stop")
        """);

    Cli played = policies.negotiate(program, HALF, ZONES);

    assertThat(played.err()).isEmpty();
    assertThat(played.json().get("regret_percent").asDouble(-1)).isCloseTo(0, within(1e-4));
  }

  @Test
  void aBlindProgramIsToldTheFreightAndNoFarmgateCost() {
    String program =
        policies.python(
            false,
            """
        line = start["lines"][0]
        miles, feedstock = start["suppliers"][0]["miles"], start["feedstocks"][0]
        haulage = feedstock["haul_fixed"] + feedstock["haul_per_mile"] * miles
        send(type="stop", reason=f"{line['freight'] / haulage} {line['price_key']} {sorted(line)}")
        """);

    assertThat(policies.negotiate(program, HALF, ZONES).json().get("stop_reason").asText())
        .isEqualTo("0.5 poplar@s01 ['dock', 'feedstock', 'freight', 'price_key', 'supplier']");
  }
}
