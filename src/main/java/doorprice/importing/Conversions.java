package doorprice.importing;

import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.IdentityHashMap;
import java.util.Map;

/** The conversions of the few units that a file states, each worked out once. */
final class Conversions {
  private static final int MOST_REMEMBERED = 2_000;

  private final Measurand measurand;
  private final IdentityHashMap<StatedUnit, Map<StatedUnit, Conversion>> known =
      new IdentityHashMap<>();

  Conversions(Measurand measurand) {
    this.measurand = measurand;
  }

  Conversion of(StatedUnit unit) {
    return of(unit, StatedUnit.NONE);
  }

  /** For a unit whose "t" is the ton of these amounts. */
  Conversion of(StatedUnit unit, StatedUnit amounts) {
    if (known.size() == MOST_REMEMBERED) {
      known.clear();
    }
    Map<StatedUnit, Conversion> beside =
        known.computeIfAbsent(unit, first -> new IdentityHashMap<>());
    Conversion conversion = beside.get(amounts);
    if (conversion == null) {
      boolean amount = measurand == Measurand.AMOUNT;
      StatedUnit ton = amounts.namesAnAmount() ? amounts : StatedUnit.OWN_TON.over(amounts);
      conversion = Conversion.of(amount ? unit : unit.besideAmountsIn(ton), measurand);
      beside.put(amounts, conversion);
    }
    return conversion;
  }
}
