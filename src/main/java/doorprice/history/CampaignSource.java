package doorprice.history;

import doorprice.campaign.StoredCampaign;
import doorprice.columns.GameFacts;
import doorprice.market.Catalog;
import doorprice.replay.RecordedRun;
import doorprice.replay.RoundRange;
import doorprice.scenario.CampaignPlace;
import doorprice.scenario.Scenarios;
import doorprice.scenario.Setting;
import doorprice.scenario.Settings;
import doorprice.study.Origin;
import doorprice.support.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The negotiations that a campaign has begun, as those of game 1. It holds one run at a time. */
final class CampaignSource extends GameSource {
  private final StoredCampaign campaign;
  private final List<CampaignPlace> begun;
  private final List<Settings> settings;

  CampaignSource(StoredCampaign campaign) {
    this.campaign = campaign;
    campaign.firstRun();
    begun = campaign.begun();
    settings =
        Scenarios.readSettings(folder())
            .with(Map.of(Setting.SEASON_NUMBER.key(), "1"))
            .ofEachBuyer();
  }

  private RunSource run(CampaignPlace place) {
    return new RunSource(RecordedRun.open(campaign.runOf(place)));
  }

  @Override
  public List<String> notes() {
    return run(begun.get(0)).notes();
  }

  @Override
  public boolean isStudy() {
    return false;
  }

  @Override
  int seasons() {
    return begun.get(begun.size() - 1).season();
  }

  @Override
  public Path folder() {
    return campaign.folder();
  }

  @Override
  public Stream<GameFacts> games() {
    return begun.stream().map(this::run).flatMap(RunSource::games);
  }

  @Override
  public Stream<Catalog> catalogs() {
    return Stream.of(campaign.normalYear().market().catalog());
  }

  @Override
  public List<Settings> settings() {
    return settings;
  }

  @Override
  public Map<Integer, Origin> read(
      Predicate<GameFacts> wanted,
      @Nullable RoundRange range,
      Consumer<String> warn,
      Visitor visitor) {
    int mostRounds = -1;
    for (CampaignPlace place : begun) {
      RunSource run = run(place);
      GameFacts game = run.games().findFirst().orElseThrow();
      if (wanted.test(game)) {
        mostRounds = Math.max(mostRounds, game.rounds());
        if (range == null || hasRounds(game, range)) {
          run.read(wanted, range, warn, visitor);
        }
      }
    }
    CampaignPlace last = begun.get(begun.size() - 1);
    List<String> buyers = settings.get(0).buyers();
    if (last.season() < campaign.count()) {
      warn.accept(
          Text.format(
              "%s: only %d of its %d seasons were begun; the campaign is still going, or was stopped",
              folder(), seasons(), campaign.count()));
    } else if (last.takesTurn() || !last.buyer().equals(buyers.get(buyers.size() - 1))) {
      warn.accept(
          folder()
              + ": its last season lacks a final purchase; the campaign is still going, or was stopped. --turn picks a turn");
    }
    if (mostRounds < 0) {
      throw noGamePasses();
    } else if (range != null) {
      range.requireReachedBy(mostRounds, folder());
    }
    return Map.of(1, Origin.RECORDED);
  }

  @Override
  public boolean askRun(
      RowSelection selection, Consumer<String> warn, Predicate<RecordedRun> question) {
    return run(placeIn(selection, begun)).askRun(selection, warn, question);
  }
}
