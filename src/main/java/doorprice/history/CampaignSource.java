package doorprice.history;

import doorprice.campaign.StoredCampaign;
import doorprice.columns.GameFacts;
import doorprice.market.Catalog;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundRange;
import doorprice.scenario.Settings;
import doorprice.study.Origin;
import doorprice.support.BadInputException;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The seasons that a campaign has begun, as those of game 1. It holds one season's run at a time.
 */
final class CampaignSource extends GameSource {
  private final StoredCampaign campaign;
  private final int begun;

  CampaignSource(StoredCampaign campaign) {
    this.campaign = campaign;
    begun = campaign.begun();
    if (begun == 0) {
      throw new BadInputException(folder() + ": the campaign has not begun its first season");
    }
  }

  private RunSource season(int season) {
    return new RunSource(RecordedRun.open(campaign.runOf(season)));
  }

  @Override
  public List<String> notes() {
    return season(1).notes();
  }

  @Override
  public boolean isStudy() {
    return false;
  }

  @Override
  int seasons() {
    return begun;
  }

  @Override
  public Path folder() {
    return campaign.folder();
  }

  @Override
  public Stream<GameFacts> games() {
    return IntStream.rangeClosed(1, begun).mapToObj(this::season).flatMap(RunSource::games);
  }

  @Override
  public Stream<Catalog> catalogs() {
    return Stream.of(campaign.normalYear().market().catalog());
  }

  @Override
  public List<Settings> settings() {
    return season(1).settings();
  }

  @Override
  public Map<Integer, Origin> read(
      Predicate<GameFacts> wanted,
      @Nullable RoundRange range,
      Consumer<String> warn,
      Visitor visitor) {
    int mostRounds = -1;
    for (int number = 1; number <= begun; number++) {
      RunSource season = season(number);
      GameFacts game = season.games().findFirst().orElseThrow();
      if (wanted.test(game)) {
        mostRounds = Math.max(mostRounds, game.rounds());
        if (range == null || hasRounds(game, range)) {
          season.read(wanted, range, warn, visitor);
        }
      }
    }
    if (mostRounds < 0) {
      throw noGamePasses();
    } else if (range != null) {
      range.requireReachedBy(mostRounds, folder());
    }
    if (begun < campaign.count()) {
      warn.accept(
          Text.format(
              "%s: only %d of its %d seasons were begun; the campaign is still going, or was stopped",
              folder(), begun, campaign.count()));
    }
    return Map.of(1, Origin.RECORDED);
  }

  @Override
  public boolean askRun(
      RowSelection selection, Consumer<String> warn, Predicate<RecordedRun> question) {
    return season(seasonIn(selection)).askRun(selection, warn, question);
  }
}
