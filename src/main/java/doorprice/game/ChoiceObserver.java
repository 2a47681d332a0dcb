package doorprice.game;

import doorprice.purchase.Penalties;
import doorprice.strategy.Turn;
import java.util.List;

/**
 * An observer that is also told the choices that the log does not show. It is not part of the API.
 * These calls may come on any thread.
 */
public interface ChoiceObserver extends Observer {
  /** The end of the refinery's penalty search. */
  void penaltiesChosen(Penalties penalties);

  /** For each turn of a round, the tons that the strategy chose by line, before any push-back. */
  void offersChosen(List<Turn> turns, List<double[]> tons);
}
