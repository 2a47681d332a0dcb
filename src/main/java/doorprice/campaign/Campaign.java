package doorprice.campaign;

import doorprice.actors.Game;
import doorprice.actors.GameRequest;
import doorprice.actors.Lifetime;
import doorprice.actors.Simulator;
import doorprice.comparison.PlayedSeason;
import doorprice.game.Observer;
import doorprice.scenario.Scenario;
import doorprice.scenario.Seasons;
import doorprice.support.RunFailedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The loop above the game. It owns the agents, and gives each negotiation its season's market. It
 * plays one negotiation at a time, and belongs to one thread.
 */
public final class Campaign implements AutoCloseable {
  private final Seasons seasons;
  private final @Nullable Path folder;
  private final Lifetime agents = new Lifetime();
  private final List<PlayedSeason> played = new ArrayList<>();
  private @Nullable Playing playing;

  private record Playing(Scenario scenario, Game game) {}

  /** {@code folder} is an empty one that the caller holds, or null for no record. */
  public Campaign(Seasons seasons, @Nullable Path folder) {
    this.seasons = seasons;
    this.folder = folder;
    if (folder != null) {
      StoredCampaign.begin(folder, seasons);
    }
  }

  /** Whether a season has yet to be started. */
  public boolean hasNext() {
    return played.size() + (playing == null ? 0 : 1) < seasons.count();
  }

  /**
   * Starts the next season, as soon as the last has ended. {@code players} says who plays on its
   * scenario.
   */
  public Game next(
      Simulator simulator, Function<Scenario, GameRequest> players, Observer observer) {
    int season = played().size() + 1;
    agents.prepare(season == 1 ? null : played.get(season - 2), season < seasons.count());
    Path run = folder == null ? null : StoredCampaign.runFolder(folder, season);
    Scenario scenario = seasons.season(season);
    playing =
        new Playing(scenario, players.apply(scenario).start(simulator, run, observer, agents));
    return playing.game;
  }

  /** That of the season which {@link #next} has just started. */
  public Scenario scenarioInPlay() {
    return Objects.requireNonNull(playing).scenario;
  }

  /** Plays the seasons that are left. The listener hears of each one's end. */
  public List<PlayedSeason> play(
      Simulator simulator,
      Function<Scenario, GameRequest> players,
      Observer observer,
      IntConsumer ended)
      throws InterruptedException {
    while (hasNext()) {
      try {
        next(simulator, players, observer).awaitOrCancel();
      } catch (RunFailedException e) {
        throw inSeason(e, played.size() + 1);
      }
      ended.accept(played().size());
    }
    return played();
  }

  /** The same failure, with the season at the end of its first line. */
  private static RunFailedException inSeason(RunFailedException failure, int season) {
    String reason = String.valueOf(failure.getMessage()).substring(failure.agent().length() + 1);
    var placed = new RunFailedException(failure.agent(), inSeason(reason, season));
    placed.initCause(failure);
    return placed;
  }

  /** The same for a failure's message. */
  public static String inSeason(String message, int season) {
    return message.replaceFirst("(?m)$", " (season " + season + ")");
  }

  /** The seasons so far. It waits for the one that is being played, and throws if that fails. */
  private List<PlayedSeason> played() {
    if (playing != null) {
      played.add(PlayedSeason.of(playing.scenario, playing.game.await()));
      playing = null;
    }
    return Collections.unmodifiableList(played);
  }

  @Override
  public void close() {
    agents.close();
  }
}
