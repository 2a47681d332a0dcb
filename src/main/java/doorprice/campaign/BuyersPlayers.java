package doorprice.campaign;

import doorprice.actors.GameRequest;
import doorprice.policy.BuiltInPolicies;
import doorprice.policy.PolicySource;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Rival;
import doorprice.scenario.Scenario;
import doorprice.support.MadeBy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Who plays for each buyer of a campaign. */
public final class BuyersPlayers implements Function<Scenario, GameRequest> {
  private final Map<String, GameRequest> byBuyer = new HashMap<>();

  /** A rival that is not among those named plays the built-in policy that its settings name. */
  public BuyersPlayers(GameRequest refinery, Map<String, GameRequest> named) {
    byBuyer.put(CampaignPlace.REFINERY, refinery);
    MadeBy madeBy = MadeBy.buildWith(List.of(), refinery.madeBy().strategyFiles());
    for (Rival rival : refinery.scenario().settings().reactingRivals()) {
      byBuyer.put(
          rival.name(),
          Objects.requireNonNullElseGet(
              named.get(rival.name()),
              () ->
                  new GameRequest(
                      refinery.scenario(),
                      builtInPolicyOf(rival),
                      refinery.strategy(),
                      madeBy,
                      null)));
    }
  }

  public static PolicySource builtInPolicyOf(Rival rival) {
    return BuiltInPolicies.find(rival.policyAmong(BuiltInPolicies.allNames())).orElseThrow();
  }

  /** On the whole campaign's scenario. */
  public GameRequest refinery() {
    return of(CampaignPlace.REFINERY);
  }

  @Override
  public GameRequest apply(Scenario negotiation) {
    return of(negotiation.settings().place().buyer()).on(negotiation);
  }

  private GameRequest of(String buyer) {
    return Objects.requireNonNull(byBuyer.get(buyer));
  }
}
