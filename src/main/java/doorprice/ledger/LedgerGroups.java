package doorprice.ledger;

import doorprice.columns.GameColumns;
import doorprice.columns.GameFacts;
import doorprice.columns.GameRound;
import doorprice.columns.LedgerLine;
import doorprice.columns.LineColumns;
import doorprice.history.GameSource;
import doorprice.market.Supplier;
import doorprice.report.Column;
import doorprice.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns rounds into rows, and lets go of each row as soon as no later line can belong to it. */
final class LedgerGroups implements GameSource.Visitor {
  private final LedgerLayout layout;
  private final LineChoice choice;
  private final boolean forTotal;
  private final Consumer<LedgerRow> finished;
  private final List<Column<LedgerLine>> scopeKeys;
  private final Map<List<@Nullable Object>, LedgerRow> open = new LinkedHashMap<>();
  private final Map<List<@Nullable Object>, LedgerRow> scopes = new HashMap<>();
  private final Set<String> acrossValues = new LinkedHashSet<>();
  private final Map<String, String> namesById = new HashMap<>();
  private final Set<String> renamed = new TreeSet<>();
  private boolean readsBase;
  private long negotiation;

  LedgerGroups(
      LedgerLayout layout, LineChoice choice, boolean forTotal, Consumer<LedgerRow> finished) {
    this.layout = layout;
    this.choice = choice;
    this.forTotal = forTotal;
    this.finished = finished;
    scopeKeys =
        (layout.isGrouped() ? layout.keys() : layout.labels())
            .stream()
                .filter(
                    key ->
                        LineColumns.levelOf(key).compareTo(LineColumns.Level.ROUND) <= 0
                            && !layout.differsBetweenPurchases(key))
                .toList();
  }

  @Override
  public void round(GameRound round) {
    add(round.game(), round, round.scenario());
  }

  @Override
  public void noDeal(GameFacts facts, Scenario scenario) {
    if (layout.isGrouped()) {
      add(facts, null, scenario);
    }
  }

  /** The lines that follow are those to compare against. */
  void beginBase() {
    readsBase = true;
  }

  void finish() {
    open.values().forEach(finished);
    open.clear();
  }

  /** In the order in which they first came. */
  Set<String> acrossValues() {
    return acrossValues;
  }

  /** The ids whose supplier has another name in the base. */
  Set<String> renamed() {
    return renamed;
  }

  private void add(GameFacts facts, @Nullable GameRound round, Scenario scenario) {
    boolean streams = !layout.compares() && layout.across() == null;
    if (streams
        && (layout.keepsRoundsApart()
            || (layout.keepsGamesApart() && negotiation != facts.negotiation()))) {
      finish();
      // A season's final purchases count as one in a total, whichever rows they are in.
      if (negotiation != facts.negotiation() || !facts.place().closesSeason()) {
        scopes.clear();
      }
    }
    negotiation = facts.negotiation();
    boolean wantsEverySupplier = layout.isGrouped() && !layout.splitsBy(LineColumns.Level.LINE);
    for (LedgerLine line : LedgerLine.of(facts, round, scenario)) {
      if ((wantsEverySupplier || !line.isStandIn()) && choice.accepts(line)) {
        add(line);
      }
    }
  }

  private void add(LedgerLine line) {

    LedgerRow scope =
        forTotal ? scopes.computeIfAbsent(key(scopeKeys, line), key -> new LedgerRow("")) : null;
    if (scope != null) {
      addTo(scope, line);
    }
    if (!layout.isGrouped()) {
      var row = new LedgerRow(layout.labels(), line, scope);
      addTo(row, line);
      finished.accept(row);
      return;
    }
    LedgerRow row =
        open.computeIfAbsent(
            key(layout.keys(), line), key -> new LedgerRow(layout.labels(), line, scope));
    addTo(row, line);
    LedgerOutput.requireRoom(open.size(), "group by fewer labels, or pick fewer games or rounds");
    if (!readsBase) {
      row.keepCommonLabels(layout.labels(), line);
    }
    if (line.supplier() != null
        && layout.compares()
        && layout.splitsBy(LineColumns.SUPPLIER.name())) {
      compareName(line, line.supplier());
    }
  }

  private void addTo(LedgerRow row, LedgerLine line) {
    (readsBase ? row.openPart(LedgerRow.BASE) : row.sums()).add(line);
    Column<LedgerLine> across = layout.across();
    if (across != null) {
      String value = Objects.toString(across.of(line), "none");
      acrossValues.add(value);
      row.openPart(value).add(line);
    }
  }

  private void compareName(LedgerLine line, Supplier supplier) {
    String id =
        layout.splitsBy(GameColumns.SCENARIO.name())
            ? line.game().scenario() + " " + supplier.id()
            : supplier.id();
    if (!readsBase) {
      namesById.put(id, supplier.name());
    } else if (!supplier.name().equals(namesById.getOrDefault(id, supplier.name()))) {
      renamed.add(id);
    }
  }

  private static List<@Nullable Object> key(List<Column<LedgerLine>> keys, LedgerLine line) {
    var key = new ArrayList<@Nullable Object>(keys.size());
    keys.forEach(label -> key.add(label.of(line)));
    return key;
  }
}
