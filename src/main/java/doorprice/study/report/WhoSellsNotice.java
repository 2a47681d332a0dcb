package doorprice.study.report;

import doorprice.study.GameResult;
import doorprice.support.Text;
import java.util.List;
import java.util.Optional;

/** Tells the reader that games were played under the earlier {@link WhoSells}. */
record WhoSellsNotice(long earlier, long current) {
  static WhoSellsNotice of(List<GameResult> games) {
    long earlier = games.stream().filter(GameResult::followsEarlierRule).count();
    return new WhoSellsNotice(
        earlier, games.stream().filter(game -> game.whoSells() != null).count() - earlier);
  }

  boolean mixed() {
    return earlier > 0 && current > 0;
  }

  /** Empty if no game follows the earlier rule. */
  Optional<String> text() {

    if (mixed()) {
      return Optional.of(
          Text.format(
              "This study mixes two rules for who sells among equally cheap purchases: the earlier one (the solver's choice) in %s, and pro rata in %,d. Costs do not depend on the rule, but suppliers' profits do, and blends and risks may. The column who_sells of games.csv gives each game's rule. To have one rule throughout, run the study's command again with --redo-old-games.",
              Text.count(earlier, "game"), current));
    }
    return earlier == 0
        ? Optional.empty()
        : Optional.of(
            "These games were played under the earlier rule for who sells among equally cheap purchases (the solver's choice). Do not compare their suppliers' profits with those of new games, which share pro rata. --redo-old-games plays them again under that rule.");
  }
}
