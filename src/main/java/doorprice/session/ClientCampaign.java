package doorprice.session;

import doorprice.actors.Game;
import doorprice.actors.GameRequest;
import doorprice.actors.Simulator;
import doorprice.campaign.Campaign;
import doorprice.campaign.StoredCampaign;
import doorprice.game.Observer;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.support.OutputFolder;
import doorprice.support.RunFailedException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A campaign whose seasons the client asks for, one after another. */
final class ClientCampaign implements AutoCloseable {
  private final Request start;
  private final @Nullable OutputFolder folder;
  private final Campaign campaign;

  ClientCampaign(Scenario normalYear, Request start) {
    this.start = start;
    var seasons = new Seasons(normalYear);
    folder =
        start.path("out").map(out -> OutputFolder.claim(out, StoredCampaign.FILE)).orElse(null);
    campaign = new Campaign(seasons, folder == null ? null : folder.path());
  }

  /** The request that began it, whose fields hold for every season. */
  Request start() {
    return start;
  }

  boolean hasNext() {
    return campaign.hasNext();
  }

  Game next(Simulator simulator, Function<Scenario, GameRequest> players) {
    try {
      campaign.upcoming();
      return campaign.next(simulator, players, Observer.NONE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("the run", "was interrupted");
    }
  }

  @Override
  public void close() {
    try (folder) {
      campaign.close();
    }
  }
}
