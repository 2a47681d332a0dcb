package doorprice.ledger;

import doorprice.columns.GameFacts;
import doorprice.columns.LedgerLine;
import doorprice.columns.UsedFeatures;
import doorprice.history.GameOrigins;
import doorprice.history.GameSource;
import doorprice.history.KnownNames;
import doorprice.history.RowSelection;
import doorprice.replay.RoundRange;
import doorprice.report.Answer;
import doorprice.report.Column;
import doorprice.study.Origin;
import doorprice.support.Text;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Who sold what, and where the money went: by line, or grouped, compared and sorted. */
public final class Ledger {
  private Ledger() {}

  /** The first source is the ledger's own, and a second is the base to compare it against. */
  public static void answer(
      List<GameSource> sources, RowSelection selection, LedgerOptions options, Answer answer)
      throws InterruptedException {
    GameSource source = sources.get(0);
    RoundRange range = selection.range();
    var layout = new LedgerLayout(sources, options, selection);
    var choice = new LineChoice(sources, selection);
    var used = new UsedFeatures(sources.stream().flatMap(one -> one.settings().stream()).toList());
    var columns = new LedgerColumns(layout, used, options.columns());
    var output = new LedgerOutput(columns, choice.onFigures(), options, answer);
    var groups = new LedgerGroups(layout, choice, options.total(), output::accept);

    introduce(sources, layout, options.total(), answer);
    Column<LedgerLine> across = layout.across();
    if (across == null) {
      output.begin(List.of());
    }
    Predicate<GameFacts> wanted = game -> layout.includes(game) && choice.accepts(game);
    var origins = source.read(wanted, range, answer::warn, groups);
    if (source.isStudy()) {
      answer.fact("games_left_out", GameOrigins.gamesOf(origins, Origin.LEFT_OUT));
    }
    if (layout.compares()) {
      groups.beginBase();
      sources.get(1).read(wanted, range, answer::warn, groups);
      warnOfRenamed(groups.renamed(), answer);
    }
    if (across != null) {
      for (String value : columns.mentionedParts()) {
        KnownNames.requireKnown(source.folder(), across.name(), value, groups.acrossValues());
      }
      output.begin(groups.acrossValues());
    }
    groups.finish();
    output.finish(groups.acrossValues());
  }

  private static void introduce(
      List<GameSource> sources, LedgerLayout layout, boolean total, Answer answer) {
    GameSource source = sources.get(0);
    if (sources.size() > 1) {
      answer.say(
          Text.format(
              "A change is %s less the base, %s.", source.folder(), sources.get(1).folder()));
    }
    if (source.isOneRun()) {
      GameFacts game = source.games().findFirst().orElseThrow();
      answer.fact("deal_round", game.dealRound());
      if (sources.size() == 1 && layout.isOfDeals() && game.dealRound() != null) {
        String round = game.summary() == null ? "The best round so far" : "The deal";
        answer.say(round + " is round " + game.dealRound() + ".");
      }
    }
    boolean severalRounds = layout.spansRounds();
    String mean = severalRounds ? "a round" : "a " + layout.negotiationWord();
    if (severalRounds ? !layout.keepsRoundsApart() : !layout.keepsGamesApart()) {
      answer.say("Tons and dollars are means for " + mean + ".");
    } else if (total && (severalRounds || !layout.isOfOneRun())) {
      answer.say("The total is a mean for " + mean + ".");
    }
  }

  private static void warnOfRenamed(Set<String> ids, Answer answer) {
    if (!ids.isEmpty()) {
      answer.warn(
          Text.format(
              "suppliers are matched by id, but the base has another name for %s, such as %s; are these the same suppliers?",
              Text.count(ids.size(), "id"), ids.iterator().next()));
    }
  }
}
