package doorprice.columns;

import doorprice.journal.Summary;
import doorprice.market.Feedstock;
import doorprice.report.Column;
import doorprice.report.Unit;
import doorprice.risk.Limit;
import doorprice.risk.Remedies;
import doorprice.scenario.PaymentRule;
import doorprice.scenario.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The limits, remedies, dockage and seasons of some games. A table has columns only for those in
 * use.
 */
public final class UsedFeatures {
  private final Set<String> unusedColumns = new HashSet<>();
  private final Map<String, Column<Summary.Risk>> limitRisks = new LinkedHashMap<>();
  private final Set<String> riskKeys = new LinkedHashSet<>();
  private final List<Column<GameFacts>> keysWithinGame;

  public UsedFeatures(List<Settings> games) {
    if (games.stream().allMatch(game -> game.remedies().backupPrice() == null)) {
      leaveOut(RemedyFigures.BACKUP, RemedyFigures.BACKUP_COST, SumColumns.BACKUP_SHARE);
    }
    if (games.stream().allMatch(game -> game.remedies().cleaningPrice() == null)) {
      leaveOut(RemedyFigures.CLEANED, RemedyFigures.CLEANING_COST, SumColumns.CLEANING_SHARE);
    }
    if (games.stream().noneMatch(game -> PaymentRule.of(game).hasDockage())) {
      leaveOut(SaleColumns.DOCK);
    }
    keysWithinGame = GameColumns.keysWithinGame(games);
    for (Settings game : games) {
      for (Limit limit : game.limits()) {
        Column<Summary.Risk> risk = riskColumn(limit);
        limitRisks.putIfAbsent(risk.name(), risk);
        riskKeys.add(game.riskSetting(limit).key());
      }
    }
  }

  private void leaveOut(Column<?>... columns) {
    Stream.of(columns).map(Column::name).forEach(unusedColumns::add);
  }

  // Ash has its released names.
  private static Column<Summary.Risk> riskColumn(Limit limit) {
    boolean ash = limit.property().equals(Feedstock.ASH);
    String name = ash ? "ash_risk" : "limit_risk." + limit.property() + "." + limit.side().word();
    String heading = ash ? "ash" : limit.property() + " " + limit.side().word();
    return new Column<>(name, heading, Unit.PROBABILITY, risk -> riskOf(limit, risk));
  }

  static @Nullable Double riskOf(Limit limit, Summary.Risk risk) {
    return risk.limits().stream()
        .filter(one -> limit.matches(one.property(), one.side()))
        .map(Summary.LimitRisk::risk)
        .findFirst()
        .orElse(null);
  }

  public boolean needs(String column) {
    return !unusedColumns.contains(column);
  }

  /** Without those of a remedy or of dockage that no game has. */
  public <T> List<Column<T>> needed(List<Column<T>> columns) {
    return columns.stream().filter(column -> needs(column.name())).toList();
  }

  public List<Column<GameFacts>> keysWithinGame() {
    return keysWithinGame;
  }

  public boolean hasSeveralLimits() {
    return limitRisks.size() > 1;
  }

  /** How much is used of each remedy that has a price. */
  public List<Column<Remedies.Use>> remedies() {
    return needed(List.of(RemedyFigures.BACKUP, RemedyFigures.CLEANED));
  }

  /** The share of fresh samples that fail each limit, and then energy. */
  public List<Column<Summary.Risk>> risks() {
    var risks = new ArrayList<>(limitRisks.values());
    risks.add(new Column<>("energy_risk", "energy", Unit.PROBABILITY, Summary.Risk::energy));
    return risks;
  }

  /** The settings that say how often each of those may fail. */
  public List<String> riskKeys() {
    return Stream.concat(riskKeys.stream(), Stream.of("risk.energy")).toList();
  }

  /** The end of a sentence on a purchase that fails its risk check. */
  public String unmetRisks() {
    return "is not shown to meet the requirements as often as "
        + (hasSeveralLimits()
            ? "their risks ask (the CSV gives each limit's share of failures)"
            : "risk.ash and risk.energy ask");
  }
}
