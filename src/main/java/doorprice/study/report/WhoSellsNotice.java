package doorprice.study.report;

import doorprice.study.FirstRelease;
import doorprice.study.GameResult;
import doorprice.study.Study;
import doorprice.support.Text;
import java.util.List;
import java.util.Optional;

/**
 * Tells the reader that games were played under the earlier {@link WhoSells}.
 *
 * @param byEarlierExplorer those of them that today's explorer may play differently
 */
record WhoSellsNotice(long earlier, long current, long byEarlierExplorer) {
  static WhoSellsNotice of(Study study, List<GameResult> games) {
    long earlier = games.stream().filter(GameResult::followsEarlierRule).count();
    return new WhoSellsNotice(
        earlier,
        games.stream().filter(game -> game.whoSells() != null).count() - earlier,
        games.stream().filter(game -> isByEarlierExplorer(study, game)).count());
  }

  private static boolean isByEarlierExplorer(Study study, GameResult game) {
    return FirstRelease.explorerChangedSince(game, study.plan().variantOf(game.game()).policy());
  }

  boolean mixed() {
    return earlier > 0 && current > 0;
  }

  /** Empty if no game follows the earlier rule. */
  Optional<String> text() {
    return aboutRule().map(text -> text + aboutExplorer());
  }

  private String aboutExplorer() {
    return byEarlierExplorer == 0
        ? ""
        : Text.format(
            " Also, %s under the earlier rule %s played by %s. Their costs and regrets may not be those of today's explorer; the same option plays them again.",
            Text.count(byEarlierExplorer, "game"),
            byEarlierExplorer == 1 ? "was" : "were",
            FirstRelease.EXPLORER_CHANGE);
  }

  private Optional<String> aboutRule() {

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
