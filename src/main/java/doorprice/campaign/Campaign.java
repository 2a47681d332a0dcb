package doorprice.campaign;

import doorprice.actors.Game;
import doorprice.actors.GameRequest;
import doorprice.actors.Lifetime;
import doorprice.actors.Simulator;
import doorprice.comparison.PlayedRun;
import doorprice.comparison.ReferenceSolutions;
import doorprice.comparison.SeasonEnd;
import doorprice.game.Observer;
import doorprice.game.Rules;
import doorprice.policy.BlindPolicy;
import doorprice.policy.PolicySource;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The loop above the game. It owns the agents, and gives each negotiation its market: a season's,
 * or among rivals who react a turn's. It plays one negotiation at a time, and belongs to one
 * thread.
 */
public final class Campaign implements AutoCloseable {
  private final Seasons seasons;
  private final @Nullable Path folder;
  private final Map<String, Lifetime> agents = new LinkedHashMap<>();
  private final List<PlayedRun> played = new ArrayList<>();
  private final Map<String, PlayedRun> lastSeason = new HashMap<>();
  private final Map<String, ReferenceSolutions> alone = new HashMap<>();
  private int season;
  private @Nullable SeasonTurns turns;
  private @Nullable Scenario upcoming;
  private @Nullable Playing playing;

  /**
   * {@code alone} is null unless its buyer's season among rivals ends with it, and is to be
   * measured.
   */
  private record Playing(Scenario scenario, Game game, @Nullable Scenario alone) {}

  /** {@code folder} is an empty one that the caller holds, or null for no record. */
  public Campaign(Seasons seasons, @Nullable Path folder) {
    this.seasons = seasons;
    this.folder = folder;
    var first = new Lifetime();
    seasons
        .normalYear()
        .settings()
        .buyers()
        .forEach(buyer -> agents.put(buyer, agents.isEmpty() ? first : new Lifetime(first)));
    if (folder != null) {
      StoredCampaign.begin(folder, seasons);
    }
  }

  /** Whether a negotiation has yet to be started. */
  public boolean hasNext() {
    return upcoming != null || season < seasons.count() || (turns != null && turns.hasNext());
  }

  /** That of the negotiation which {@link #next} will start. It waits for the last to end. */
  public Scenario upcoming() throws InterruptedException {
    if (upcoming == null) {
      played();
      if (turns == null || !turns.hasNext()) {
        upcoming = seasons.season(++season);
        turns = agents.size() > 1 ? new SeasonTurns(upcoming) : null;
        alone.clear();
      }
      upcoming = turns == null ? Objects.requireNonNull(upcoming) : turns.next();
    }
    return upcoming;
  }

  /** Starts the {@link #upcoming} negotiation. {@code players} says who plays on its scenario. */
  public Game next(
      Simulator simulator, Function<Scenario, GameRequest> players, Observer observer) {
    Scenario scenario = Objects.requireNonNull(upcoming);
    upcoming = null;
    CampaignPlace place = scenario.settings().place();
    String buyer = place.buyer();
    GameRequest request = players.apply(scenario);
    Lifetime lifetime = place.closesSeason() ? new Lifetime() : agentsOf(buyer);
    Scenario lone = null;
    if (scenario.settings().hasRivals() && request.stored() == null) {
      Scenario byItself = turns == null ? scenario.aloneAs(buyer) : turns.alone(buyer);
      request =
          request.sharing(
              alone.computeIfAbsent(buyer, first -> GameRequest.solutionsOf(byItself, simulator)));
      lone = place.takesTurn() ? null : byItself;
    }
    if (turns == null) {
      lifetime.prepare(lastSeason.get(buyer), 1, hasNext());
    } else if (place.takesTurn()) {
      // Nobody knows yet whether the buyer will have another turn.
      lifetime.prepare(lastSeason.get(buyer), turns.turnsOf(buyer), true);
    } else {
      BlindPolicy lastPrices = turns.lastPricesOf(buyer);
      request = request.with(new PolicySource(request.policy().name(), () -> lastPrices));
    }
    Path run = folder == null ? null : StoredCampaign.runFolder(folder, place);
    playing = new Playing(scenario, request.start(simulator, run, observer, lifetime), lone);
    return playing.game;
  }

  /** Plays what is left. The listener hears how many seasons have ended, after each negotiation. */
  public List<PlayedRun> play(
      Simulator simulator,
      Function<Scenario, GameRequest> players,
      Observer observer,
      IntConsumer ended)
      throws InterruptedException {
    while (hasNext()) {
      CampaignPlace place = upcoming().settings().place();
      try {
        next(simulator, players, observer).awaitOrCancel();
      } catch (RunFailedException e) {
        throw at(place, e);
      }
      ended.accept(turns != null && turns.hasNext() ? season - 1 : season);
    }
    return played();
  }

  /** The same failure, with the place at the end of its first line. */
  private static RunFailedException at(CampaignPlace place, RunFailedException failure) {
    String reason = String.valueOf(failure.getMessage()).substring(failure.agent().length() + 1);
    var placed = new RunFailedException(failure.agent(), at(place, reason));
    placed.initCause(failure);
    return placed;
  }

  /** The same for a failure's message. */
  public static String at(CampaignPlace place, String message) {
    return message.replaceFirst("(?m)$", " (" + place.describe() + ")");
  }

  /**
   * The negotiations so far. It waits for the one that is being played, and throws if that fails.
   */
  public List<PlayedRun> played() throws InterruptedException {
    if (playing != null) {
      Playing last = playing;
      String buyer = last.scenario.settings().place().buyer();
      SeasonEnd end =
          last.alone == null
              ? null
              : SeasonEnd.of(
                  Objects.requireNonNull(alone.get(buyer)).equilibrium(new Rules(last.alone)),
                  turns == null || turns.isSettled());
      PlayedRun run = PlayedRun.of(last.scenario, last.game.awaitOrCancel(), end);
      played.add(run);
      playing = null;
      if (turns != null && run.place().takesTurn()) {
        turns.record(run, agentsOf(buyer).holds());
      } else {
        lastSeason.put(buyer, run);
      }
      if (!hasNext()) {
        agents.values().forEach(Lifetime::end);
      }
    }
    return Collections.unmodifiableList(played);
  }

  private Lifetime agentsOf(String buyer) {
    return Objects.requireNonNull(agents.get(buyer));
  }

  @Override
  public void close() {
    agents.values().forEach(Lifetime::close);
  }
}
