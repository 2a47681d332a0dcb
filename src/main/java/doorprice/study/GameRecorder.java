package doorprice.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import doorprice.game.ChoiceObserver;
import doorprice.journal.Event;
import doorprice.journal.Lot;
import doorprice.journal.Summary;
import doorprice.purchase.Penalties;
import doorprice.scenario.Scenario;
import doorprice.strategy.Turn;
import doorprice.study.GameResult.Improvement;
import doorprice.study.GameResult.Status;
import doorprice.support.Json;
import doorprice.support.MadeBy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows a negotiation, and keeps what a study stores of it. */
final class GameRecorder implements ChoiceObserver {
  private final Job job;
  private final MadeBy madeBy;
  private final List<Event.PricesPosted> postings = new ArrayList<>();
  private final List<Map<String, Map<String, Double>>> offers = new ArrayList<>();
  private final Map<String, double[]> lastOffers = new HashMap<>();
  private final List<Event.Probe> probes = new ArrayList<>();
  private final List<Improvement> improvements = new ArrayList<>();
  private @Nullable Penalties penalties;
  private @Nullable String stopReason;
  private boolean informed;
  private int rounds;

  /** A result, and the moves that led to it. */
  record Recorded(GameResult result, Moves moves) {
    PlayedGame packed() {
      return new PlayedGame(result, moves.packed());
    }
  }

  GameRecorder(Job job, MadeBy madeBy) {
    this.job = job;
    this.madeBy = madeBy;
  }

  @Override
  public synchronized void recorded(List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.RunStarted start) {
        informed = start.informed();
      } else if (event instanceof Event.Probe probe) {
        probes.add(probe);
      } else if (event instanceof Event.PricesPosted posted) {
        postings.add(posted);
      } else if (event instanceof Event.NegotiationEnded ended) {
        stopReason = ended.reason();
      } else if (event instanceof Event.Purchase purchase) {
        rounds = purchase.round();
        if (purchase.best()) {
          improvements.add(new Improvement(rounds, purchase.cost()));
        }
      }
    }
  }

  @Override
  public synchronized void penaltiesChosen(Penalties chosen) {
    penalties = chosen;
  }

  @Override
  public synchronized void offersChosen(List<Turn> turns, List<double[]> tons) {
    // A built-in strategy is part of the model, so it gives the same offers in every release.
    if (job.strategy() == null || job.strategy().builtIn()) {
      return;
    }
    var changes = new LinkedHashMap<String, Map<String, Double>>();
    for (int i = 0; i < turns.size(); i++) {
      Turn turn = turns.get(i);
      double[] now = tons.get(i);
      double[] before = lastOffers.put(turn.supplier().id(), now);
      for (int line = 0; line < now.length; line++) {
        if (now[line] != (before == null ? 0 : before[line])) {
          changes
              .computeIfAbsent(turn.supplier().id(), first -> new LinkedHashMap<>())
              .put(turn.lines().get(line).feedstock(), now[line]);
        }
      }
    }
    offers.add(changes);
  }

  synchronized Recorded failed(Status status, String reason) {
    return played(
        GameResult.unfinished(job.game(), status, reason, informed, rounds), List.of(), List.of());
  }

  synchronized Recorded finished(Summary summary, Scenario scenario) {
    var result =
        GameResult.finished(job, slim(summary, scenario), List.copyOf(improvements), List.of());
    return played(result, summary.central().purchases(), summary.equilibrium().purchases());
  }

  private Recorded played(GameResult result, List<Lot> central, List<Lot> equilibrium) {
    var played = new ArrayList<Moves.Round>();
    for (Event.PricesPosted posted : postings) {
      var chosen = posted.round() <= offers.size() ? offers.get(posted.round() - 1) : null;
      played.add(new Moves.Round(posted.prices(), posted.reason(), chosen));
    }
    var moves =
        new Moves(
            Moves.FORMAT,
            madeBy,
            played,
            stopReason,
            probes,
            penalties == null ? null : penalties.ash(),
            penalties == null ? null : penalties.energy(),
            central,
            equilibrium,
            null);
    return new Recorded(result, moves);
  }

  // Purchases grow with the market, and names of folders differ between hosts.
  private static Summary slim(Summary summary, Scenario scenario) {
    ObjectNode tree = Json.MAPPER.valueToTree(summary);
    for (String part : List.of("deal", "central", "equilibrium")) {
      if (tree.get(part) instanceof ObjectNode node) {
        node.putArray("purchases");
      }
    }
    tree.putNull("run").put("scenario", "").put("note", "");
    var warnings = new ArrayList<>(summary.warnings());
    warnings.removeAll(scenario.warnings());
    warnings.forEach(tree.putArray("warnings")::add);
    return Json.MAPPER.convertValue(tree, Summary.class);
  }
}
