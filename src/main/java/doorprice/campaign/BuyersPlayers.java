package doorprice.campaign;
import doorprice.scenario.Rival;
import java.util.List;
import doorprice.scenario.CampaignPlace;
import java.util.Map;
import doorprice.support.MadeBy;
import java.util.Objects;
import java.util.HashMap;
import doorprice.scenario.Scenario;
import java.util.function.Function;
import doorprice.actors.GameRequest;

/** Who plays for each buyer of a campaign. */
public final class BuyersPlayers implements Function<Scenario, GameRequest> {
  private final Map<String, GameRequest> byBuyer = new HashMap<>();

  /** A rival that is not among those named plays the built-in policy that its settings name. */
  public BuyersPlayers(GameRequest refinery, Map<String, GameRequest> named) {
    byBuyer.put(CampaignPlace.REFINERY, refinery);
    MadeBy madeBy = MadeBy.buildWith(List.of(), refinery.madeBy().strategyFiles());
    for (Rival rival : refinery.scenario().settings().reactingRivals()) {
      byBuyer.put(rival.name(), Objects.requireNonNullElseGet(named.get(rival.name()),
          () -> new GameRequest(refinery.scenario(), rival.builtInPolicy(), refinery.strategy(), madeBy, null)));
    }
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
