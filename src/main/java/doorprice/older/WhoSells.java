package doorprice.older;

import doorprice.support.Keyword;
import doorprice.support.Text;
import java.util.List;
import java.util.Optional;

/** The rule by which a game chose among equally cheap purchases. It moves profits, and no cost. */
public enum WhoSells implements Keyword {
  /** Whichever the solver found, as in the first release. */
  SOLVER_CHOICE,
  /** The same share of each offer, as far as the requirements allow. */
  PRO_RATA;

  /** What to say of a game of the earlier rule that is rebuilt under today's. */
  public static final String WHEN_REBUILT =
      "played under the earlier rule for who sells, and here equally cheap purchases are shared pro rata. The prices and costs are the same, but suppliers' tons and profits, and the risks, may differ from the study's";

  /** What the reader of a study with games of these rules must be told, if anything. */
  public static Optional<String> notice(List<WhoSells> games) {
    long earlier = games.stream().filter(SOLVER_CHOICE::equals).count();
    if (areMixed(games)) {
      return Optional.of(
          Text.format(
              "This study mixes two rules for who sells among equally cheap purchases: the earlier one (the solver's choice) in %s, and pro rata in %,d. Costs do not depend on the rule, but suppliers' profits do, and blends and risks may. The column who_sells of games.csv gives each game's rule. To have one rule throughout, run the study's command again with --redo-old-games.",
              Text.count(earlier, "game"), games.size() - earlier));
    }
    return earlier == 0
        ? Optional.empty()
        : Optional.of(
            "These games were played under the earlier rule for who sells among equally cheap purchases (the solver's choice). Do not compare their suppliers' profits with those of new games, which share pro rata. --redo-old-games plays them again under that rule.");
  }

  public static boolean areMixed(List<WhoSells> games) {
    return games.contains(SOLVER_CHOICE) && games.contains(PRO_RATA);
  }
}
