package doorprice.scenario;

import static doorprice.scenario.table.InputFaults.quote;

import doorprice.market.Catalog;
import doorprice.market.Supplier;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.InputTable;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The ids that one table declares and others refer to, numbered as they come. A number that lost
 * its leading zeros in one of the files still matches, and gets them back. So does a name in
 * another case.
 */
final class Ids {
  static final int UNKNOWN = -1;
  static final String USABLE_ADVICE =
      "write one line of at most " + Limits.TEXT_CHARS + " printable characters";

  private static final int SEVERAL = -2;
  private static final int MOST_SEARCHED_FOR_ADVICE = 5_000;

  private final String noun;
  private final Schema home;
  private final InputFaults faults;
  private final List<String> spellings = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private final Map<String, Integer> byId = new HashMap<>();
  private final Map<String, Integer> byNumber = new HashMap<>();
  private final Map<String, Integer> byLowerCase = new HashMap<>();
  private boolean complete;
  private final Set<String> causesWarnedOf = new HashSet<>();
  private boolean spellingsKept;

  Ids(String noun, Schema home, InputFaults faults) {
    this.noun = noun;
    this.home = home;
    this.faults = faults;
  }

  static Ids ofSuppliers(Catalog catalog, InputFaults faults) {
    return of(
        "supplier",
        Schema.SUPPLIERS,
        faults,
        catalog.suppliers().stream().map(Supplier::id).toList());
  }

  static Ids ofFeedstocks(Catalog catalog, InputFaults faults) {
    return of("feedstock", Schema.FEEDSTOCKS, faults, catalog.feedstockNames());
  }

  /** Those of a table that was read earlier, numbered in this order. */
  private static Ids of(String noun, Schema home, InputFaults faults, List<String> declared) {
    var ids = new Ids(noun, home, faults);
    declared.forEach(id -> ids.add(id, 0));
    ids.complete();
    return ids;
  }

  static boolean isUsable(String id) {
    return id.length() <= Limits.TEXT_CHARS && id.equals(Text.printable(id));
  }

  /** Adds the id in the current row, and says whether it is new and sound. */
  boolean declare(InputTable table, int column) {
    String id = Cells.composed(table.text(column));
    Integer earlier = byId.get(id);
    if (earlier != null) {
      table.fault(
          (noun + " " + quote(id) + " is repeated from line " + lines.get(earlier))
              + "; remove one, or give it another id");
    } else if (id.isEmpty()) {
      table.fault(noun + " is empty; give it an id");
    } else if (!isUsable(id)) {
      table.fault(noun + " " + quote(id) + " is not a usable id; " + USABLE_ADVICE);
    } else {
      if (Cells.isTotal(id) && lowerCase(id).contains("total")) {
        table.warn(
            table.line(),
            noun
                + " "
                + quote(id)
                + " looks like a row of totals, whose tons would count twice; if it is one, remove it");
      }
      add(id, table.line());
      return true;
    }
    return false;
  }

  /** Marks that all are declared. Until then an unknown id is not the referring table's fault. */
  void complete() {
    complete = true;
  }

  /** The number of the id in the current row; {@link #UNKNOWN}, with a fault, if there is none. */
  int find(InputTable table, int column) {
    String id = Cells.composed(table.text(column));
    Integer exact = byId.get(id);
    if (exact != null) {
      return exact;
    }
    int index = byNumber.getOrDefault(number(id), UNKNOWN);
    if (index >= 0) {
      match(table, id, index, "a spreadsheet drops leading zeros");
      return index;
    }
    int inOtherCase = byLowerCase.getOrDefault(lowerCase(id), UNKNOWN);
    if (inOtherCase >= 0) {
      match(table, id, inOtherCase, "they differ only in case");
      return inOtherCase;
    }
    if (complete) {
      String fix = faults.full(table.label()) ? "" : advice(id, index == SEVERAL);
      table.fault(noun + " " + quote(id) + " is not in " + home.fileName() + "; " + fix);
    }
    return UNKNOWN;
  }

  /** Whether the id in the current row is one of these. */
  boolean has(InputTable table, int column) {
    String id = Cells.composed(table.text(column));
    return byId.containsKey(id)
        || byNumber.containsKey(number(id))
        || byLowerCase.containsKey(lowerCase(id));
  }

  /** Stops restoring leading zeros, which would change the order of ids that have been sorted. */
  void keepSpellings() {
    spellingsKept = true;
  }

  String spelling(int index) {
    return spellings.get(index);
  }

  /** By id, the line of its table on which it is declared. */
  Map<String, Long> lines() {
    return IntStream.range(0, size()).boxed().collect(Collectors.toMap(spellings::get, lines::get));
  }

  int size() {
    return spellings.size();
  }

  private void add(String id, long line) {
    byId.put(id, spellings.size());
    byLowerCase.merge(lowerCase(id), spellings.size(), (first, second) -> SEVERAL);
    if (Cells.isDigits(id)) {
      byNumber.merge(number(id), spellings.size(), (first, second) -> SEVERAL);
    }
    spellings.add(id);
    lines.add(line);
  }

  private void match(InputTable table, String id, int index, String cause) {
    if (causesWarnedOf.add(cause)) {
      table.warn(
          table.line(),
          (noun + " " + quote(id) + " is taken as " + quote(spelling(index)) + " of ")
              + (home.fileName() + ", and others likewise: " + cause));
    }
    if (!spellingsKept && Cells.isDigits(id) && id.length() > spelling(index).length()) {
      spellings.set(index, id);
    }
    byId.put(id, index);
  }

  private String advice(String id, boolean several) {
    if (several) {
      return "several ids there differ from it only in leading zeros, so write it in full";
    }
    if (id.isEmpty() || id.length() > Limits.TEXT_CHARS || size() > MOST_SEARCHED_FOR_ADVICE) {
      return "correct it, or add it there";
    }
    return Text.likelyMeant(id, spellings)
        .map(nearest -> "did you mean " + quote(nearest) + "? If not, add it there")
        .orElse("add it there, or remove this row");
  }

  private static String lowerCase(String id) {
    return id.toLowerCase(Locale.ROOT);
  }

  /** The id without its leading zeros. */
  static String number(String id) {
    return Cells.plainCode(id).replaceFirst("(?s)^0+(?=.)", "");
  }
}
