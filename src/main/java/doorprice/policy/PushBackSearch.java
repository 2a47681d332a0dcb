package doorprice.policy;

import doorprice.equilibrium.LevelTable;
import doorprice.support.Text;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;

/**
 * How the explorer chooses prices once offers have contradicted each other. It explores by Thompson
 * sampling: it posts the best prices for a random draw of {@link UncertainSupply}. Only a round
 * that is played can be the deal, so it also spends rounds on securing the best prices known.
 */
final class PushBackSearch {
  /** Enough to move a supplier that waits for a raise, and too little to matter to the bill. */
  private static final double TINY_RAISE = 1 + 1e-6;

  /** A draw holds only tons already seen, so the first rounds look for more at higher prices. */
  private static final List<Survey> FIRST_SURVEYS =
      List.of(
          new Survey(
              1.5,
              "50 % above the highest tried, to find spare tons, as offers have proved unreliable"),
          new Survey(
              TINY_RAISE,
              "a hair above the highest tried, in case a supplier is waiting for a raise"));

  private static final Survey SURVEY_WITHOUT_DEAL =
      new Survey(4, "four times the highest tried, as there is still no deal");

  private static final int LEAST_ROUNDS_FOR_SURVEY = 6;
  private static final int FIRST_PAUSE_ROUNDS = 4;
  private static final int SECURE_EVERY_ROUNDS = 10;
  private static final int CLOSING_ROUNDS = 25;
  private static final double RESERVE_STEP = 0.015;
  private static final double MOST_RESERVE = 0.5;
  private static final double MOST_OPTIMISM = 16;
  private static final double SECURE_GAP = 1e-4;
  private static final double EXPLORE_GAP = 1e-3;
  private static final int LPS = 60;

  /** Posts this multiple of the highest prices tried. */
  private record Survey(double raise, String cause) {}

  private enum Purpose {
    SURVEY,
    EXPLORE,
    SECURE,
    PAUSE
  }

  private final List<ObservedSupply> observed;
  private final PastOffers past;
  private final UncertainSupply supply;
  private final double tolerance;
  private Purpose lastPurpose = Purpose.SURVEY;
  private boolean repeated;
  private int surveys;
  private int pauseRounds = FIRST_PAUSE_ROUNDS;
  private int resumeInRound;

  /** The share of the known supply that it expects to be withheld when it secures a deal. */
  private double reserve;

  /** The caller keeps {@code observed} up to date. */
  PushBackSearch(Negotiation negotiation, List<ObservedSupply> observed, double tolerance) {
    this.observed = observed;
    this.tolerance = tolerance;
    past = new PastOffers(negotiation.catalog());
    supply = new UncertainSupply(negotiation, observed, past);
  }

  /**
   * The next prices; empty if none seem worth a round.
   *
   * @param left how many rounds may follow this one
   */
  Optional<Move> next(Negotiation negotiation, Round last, double left) {
    past.update(negotiation);
    if (surveys < FIRST_SURVEYS.size() && left >= LEAST_ROUNDS_FOR_SURVEY) {
      return Optional.of(survey(negotiation, FIRST_SURVEYS.get(surveys++)));
    }
    if (negotiation.round() < resumeInRound && left > 1) {
      return Optional.of(pause(negotiation));
    }
    return insist(negotiation, last, left).or(() -> newPrices(negotiation, last, left));
  }

  /** Stays with prices that would have improved the deal, had no known supply been withheld. */
  private Optional<Move> insist(Negotiation negotiation, Round last, double left) {
    if (lastPurpose == Purpose.PAUSE || !betterDealWasWithheld(negotiation, last)) {
      return Optional.empty();
    }
    if (!repeated) {
      repeated = true;
      return Optional.of(
          raised(negotiation, PastOffers.pricesOf(last), TINY_RAISE)
              .postWithReason(
                  "the last prices again, a hair higher, as they would have given the cheapest deal yet had all the tons seen before been offered"));
    }
    if (past.anyLineAskedMore() && left > 2) {
      resumeInRound = negotiation.round() + pauseRounds;
      pauseRounds *= 2;
      reserve = 0;
      return Optional.of(pause(negotiation));
    }
    return Optional.empty();
  }

  private boolean betterDealWasWithheld(Negotiation negotiation, Round last) {
    double[] known = supply.known(1).offersAt(PastOffers.pricesOf(last));
    return beatsDeal(negotiation, negotiation.whatIf(last.prices(), known));
  }

  private Optional<Move> newPrices(Negotiation negotiation, Round last, double left) {
    repeated = false;
    if (lastPurpose == Purpose.SECURE) {
      boolean secured = negotiation.best().filter(last::equals).isPresent();
      reserve = secured ? reserve / 2 : Math.min(MOST_RESERVE, 1.5 * reserve + RESERVE_STEP);
    }
    Optional<Move> move =
        isTimeToSecure(negotiation.round(), left)
            ? secure(negotiation).or(() -> explore(negotiation))
            : explore(negotiation).or(() -> secure(negotiation));
    return move.isEmpty() && negotiation.best().isEmpty()
        ? Optional.of(survey(negotiation, SURVEY_WITHOUT_DEAL))
        : move;
  }

  private boolean isTimeToSecure(int round, double left) {
    return lastPurpose == Purpose.SURVEY
        || lastPurpose == Purpose.PAUSE
        || left < CLOSING_ROUNDS
        || round % SECURE_EVERY_ROUNDS == 0;
  }

  private Move survey(Negotiation negotiation, Survey survey) {
    lastPurpose = Purpose.SURVEY;
    double[] highest = observed.stream().mapToDouble(ObservedSupply::highest).toArray();
    return raised(negotiation, highest, survey.raise).post(survey.cause);
  }

  /** Suppliers that ask more because they sell may ask less after some rounds without a sale. */
  private Move pause(Negotiation negotiation) {
    lastPurpose = Purpose.PAUSE;
    return NextPrices.allAt(negotiation, 0)
        .post(
            "a pause: some suppliers have held back tons, and may ask less after rounds without a sale");
  }

  /** The best prices for the known supply, with as much of the reserve as still beats the deal. */
  private Optional<Move> secure(Negotiation negotiation) {
    lastPurpose = Purpose.SECURE;
    Optional<Round> best = bestIf(negotiation, supply.known(1 - reserve), SECURE_GAP);
    for (int cuts = 0; best.isEmpty() && reserve > 0; cuts++) {
      reserve = cuts < 2 ? reserve / 2 : 0;
      best = bestIf(negotiation, supply.known(1 - reserve), SECURE_GAP);
    }
    String tons = reserve > 0 ? ", even if some tons are held back" : ", if past offers come again";
    return best.map(
        round ->
            NextPrices.postWhatIf(
                negotiation,
                round,
                "to secure a deal of about " + Text.dollars(round.cost()) + tons));
  }

  private Optional<Move> explore(Negotiation negotiation) {
    lastPurpose = Purpose.EXPLORE;
    Optional<Round> best = Optional.empty();
    for (double optimism = 1; best.isEmpty() && optimism <= MOST_OPTIMISM; optimism *= 2) {
      best = bestIf(negotiation, supply.draw(optimism), EXPLORE_GAP);
    }
    return best.map(
        round ->
            NextPrices.postWhatIf(
                negotiation,
                round,
                "a gamble that past offers will come for less, for a cost of "
                    + Text.dollars(round.cost())));
  }

  private Optional<Round> bestIf(Negotiation negotiation, LevelTable table, double gap) {
    return negotiation.bestPricesIf(table, gap, LPS).filter(best -> beatsDeal(negotiation, best));
  }

  private boolean beatsDeal(Negotiation negotiation, Round round) {
    return round.feasible()
        && negotiation.best().stream()
            .allMatch(deal -> round.cost() < deal.cost() * (1 - tolerance));
  }

  private static NextPrices raised(Negotiation negotiation, double[] prices, double raise) {
    return NextPrices.capped(negotiation, MathArrays.scale(raise, prices));
  }
}
