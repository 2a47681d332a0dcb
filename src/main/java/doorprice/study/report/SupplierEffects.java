package doorprice.study.report;

import doorprice.market.Supplier;
import doorprice.report.Sale;
import doorprice.scenario.Dockage;
import doorprice.study.DistanceBands;
import doorprice.study.RuleComparison;
import doorprice.study.RuleOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Who gains and who loses under each payment rule, against the door price. */
final class SupplierEffects {
  private static final int BANDS = 3;
  private static final List<String> BY_ASH =
      List.of("cleaner suppliers", "average suppliers", "ashier suppliers");

  /** A change of fewer dollars shows as $0, and is counted as none. */
  static final double LEAST_CHANGE = 0.5;

  /**
   * One supplier under one rule.
   *
   * @param extraAsh the points of ash that its tons have above their feedstocks' average
   * @param atDoor null if the door price has no purchase
   */
  record Effect(
      RuleOutcome outcome, Supplier supplier, double extraAsh, Sale sale, @Nullable Sale atDoor) {
    @Nullable Double profitChange() {
      return atDoor == null ? null : sale.profit() - atDoor.profit();
    }

    @Nullable Double tonsChange() {
      return atDoor == null ? null : sale.tons() - atDoor.tons();
    }
  }

  /** Some suppliers together. A change is null if there is nothing to measure it from. */
  record Group(List<Effect> members) {
    double tons() {
      return members.stream().mapToDouble(one -> one.sale.tons()).sum();
    }

    double profit() {
      return members.stream().mapToDouble(one -> one.sale.profit()).sum();
    }

    @Nullable Double profitChange() {
      return changes().isEmpty() ? null : changes().stream().mapToDouble(one -> one).sum();
    }

    @Nullable Long gainers() {
      return count(change -> change >= LEAST_CHANGE);
    }

    @Nullable Long losers() {
      return count(change -> change <= -LEAST_CHANGE);
    }

    private @Nullable Long count(DoublePredicate test) {
      return changes().isEmpty() ? null : changes().stream().filter(test::test).count();
    }

    private List<Double> changes() {
      return members.stream().map(Effect::profitChange).filter(Objects::nonNull).toList();
    }
  }

  /** The suppliers of one distance band, under one rule. */
  record Band(RuleOutcome outcome, int index, Group group) {}

  /** The cleaner, the average or the ashier suppliers, under one rule. */
  record Party(RuleOutcome outcome, String name, Group group) {}

  private final RuleComparison comparison;
  private final List<Supplier> suppliers;
  private final DistanceBands bands;
  private final double[] extraAsh;

  SupplierEffects(RuleComparison comparison) {
    this.comparison = comparison;
    suppliers = comparison.scenario().market().catalog().suppliers();
    bands = DistanceBands.of(suppliers, BANDS);
    extraAsh =
        Dockage.of(comparison.scenario())
            .extraAshBySupplier(comparison.scenario().market().maxTons());
  }

  DistanceBands bands() {
    return bands;
  }

  /** Every supplier, or none if the rule has no purchase. */
  Group under(RuleOutcome outcome) {
    List<Sale> atDoor = comparison.doorPrice().sales();
    var members = new ArrayList<Effect>();
    for (int i = 0; i < outcome.sales().size(); i++) {
      Sale before = atDoor.isEmpty() ? null : atDoor.get(i);
      members.add(
          new Effect(outcome, suppliers.get(i), extraAsh[i], outcome.sales().get(i), before));
    }
    return new Group(members);
  }

  /** Cleanest first; none unless the rule docks a purchase. */
  List<Party> byAsh(RuleOutcome outcome) {
    List<Effect> all = outcome.rule().hasDockage() ? under(outcome).members() : List.of();
    var parties = new ArrayList<Party>();
    for (int sign : List.of(-1, 0, 1)) {
      List<Effect> members = all.stream().filter(one -> Math.signum(one.extraAsh) == sign).toList();
      if (!members.isEmpty()) {
        parties.add(new Party(outcome, BY_ASH.get(sign + 1), new Group(members)));
      }
    }
    return parties;
  }

  /** Nearest first; none if the rule has no purchase. */
  List<Band> byBand(RuleOutcome outcome) {
    List<Effect> all = under(outcome).members();
    var rows = new ArrayList<Band>();
    for (int band = 0; !all.isEmpty() && band <= bands.edges().size(); band++) {
      int index = band;
      List<Effect> members =
          all.stream().filter(one -> bands.indexOf(one.supplier.miles()) == index).toList();
      rows.add(new Band(outcome, band, new Group(members)));
    }
    return rows;
  }
}
