package doorprice.importing;

import static doorprice.importing.Questions.badOption;
import static doorprice.scenario.table.InputFaults.quote;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.Quantity;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checked {@link Mapping}. Each hint applies to the files that have the headers it names. */
final class ColumnHints {
  private static final String PRICE = "\\$? ?(?<price>\\d{1,6}(?:[.,]\\d{1,2})?)";
  private static final String RESOURCE = "{resource}";
  private static final Pattern USUAL_WIDE =
      Pattern.compile(
          "(?:(?<resource>.*?[\\p{L})])[\\h_@:-]*)?"
              + PRICE
              + "(?: ?(?:/|[(\\[])\\D*(?i:ton|tonne|mg|kg|dt|t)s?[)\\]]?)?");

  /** Other measurements, and the Census Bureau's fields, which end in the census's year. */
  private static final Pattern NO_RESOURCE =
      Pattern.compile(
          "(?i)(.*[ _])?(yield|acre|area|cost|density)s?([ _].*)?|aland|awater|geoid|pop|intpt...|(state|county)(fp|ns)");

  /** Not that of C$40. */
  private static final Pattern OWN_DOLLAR = Pattern.compile("(?<!\\b\\p{Lu}{1,2})\\$");

  private static final double LOWEST_YEAR = 1900;

  private final Mapping mapping;
  private final Map<ColumnRole, String> headers = new EnumMap<>(ColumnRole.class);
  private final @Nullable Pattern widePattern;

  /** A column of a wide table. */
  record Wide(
      int index, @Nullable String resource, @Nullable Double price, String headerLessPrice) {}

  ColumnHints(Mapping mapping) {
    this.mapping = mapping;
    mapping.columns().forEach((role, header) -> headers.put(role(role), header));
    widePattern = mapping.widePattern() == null ? null : compile(mapping.widePattern());
    Double miles = mapping.miles();
    if (miles != null && !(miles >= 0 && miles <= Quantity.MILES.max())) {
      throw badOption("--miles", miles, "give miles, from 0 to 25,000");
    }
    Double price = mapping.price();
    if (price != null && !(Math.abs(price) <= Quantity.FARMGATE_PRICE.max())) {
      throw badOption("--price", price, "give dollars a ton, from -1,000,000 to 1,000,000");
    }
  }

  Mapping mapping() {
    return mapping;
  }

  boolean mapped(ColumnRole role) {
    return headers.containsKey(role) && !turnedOff(role);
  }

  boolean turnedOff(ColumnRole role) {
    return "".equals(headers.get(role));
  }

  /** The column that the user named for this role; -1 if this header has none. */
  int columnFor(ColumnRole role, List<String> header) {
    return indexOf(headers.getOrDefault(role, ""), header);
  }

  /** The headers of this row that the user named. */
  List<String> namedIn(List<String> row) {
    return named().map(name -> indexOf(name, row)).filter(at -> at >= 0).map(row::get).toList();
  }

  boolean givesWideColumns(List<String> header) {
    return !givenWideColumns(header).isEmpty();
  }

  /** The columns that the flags name, or else those named like hard_10 or stover40. */
  List<Wide> wideColumns(List<String> header) {
    List<Wide> given = givenWideColumns(header);
    if (!given.isEmpty()) {
      return given;
    }
    List<Wide> usual = matching(USUAL_WIDE, header);
    boolean years =
        usual.stream().anyMatch(one -> one.price() != null && one.price() >= LOWEST_YEAR);
    boolean plain = usual.size() >= 2 && !years;
    usual.removeIf(one -> NO_RESOURCE.matcher("" + one.resource()).matches());
    List<Wide> parts = ofResources(usual);
    return !plain ? List.of() : parts.isEmpty() ? usual : parts;
  }

  /** Leaves out totals, and columns such as ALAND10 that only happen to end in digits. */
  private static List<Wide> ofResources(List<Wide> all) {
    Map<String, Long> counts =
        all.stream()
            .collect(Collectors.groupingBy(one -> "" + one.resource(), Collectors.counting()));
    Set<Double> grid =
        all.stream()
            .filter(one -> counts.getOrDefault("" + one.resource(), 0L) > 1)
            .map(one -> Objects.requireNonNull(one.price()))
            .collect(Collectors.toSet());
    return all.stream()
        .filter(one -> grid.isEmpty() || grid.contains(one.price()))
        .filter(one -> !TotalsRows.isTotalOrBeginsSo("" + one.resource()))
        .toList();
  }

  /** Reports the hints that no file has a column for. */
  void requireUsed(List<List<String>> fileHeaders, InputFaults faults) {
    for (String name : named().toList()) {
      if (fileHeaders.stream().allMatch(header -> indexOf(name, header) < 0)) {
        List<String> known = fileHeaders.stream().flatMap(List::stream).toList();
        String nearest = quote(Text.nearest(name, known).orElse(""));
        faults.fault(quote(name), 0, "no file has this column; did you mean " + nearest + "?");
      }
    }
    if (widePattern != null
        && fileHeaders.stream().allMatch(header -> matching(widePattern, header).isEmpty())) {
      faults.fault("--wide", 0, "no header fits " + quote("" + mapping.widePattern()));
    }
  }

  private Stream<String> named() {
    return Stream.concat(headers.values().stream(), mapping.resourceColumns().stream())
        .filter(name -> !name.isEmpty());
  }

  private List<Wide> givenWideColumns(List<String> header) {
    var columns = new ArrayList<Wide>();
    for (String name : mapping.resourceColumns()) {
      int index = indexOf(name, header);
      if (index >= 0) {
        columns.add(new Wide(index, header.get(index), null, header.get(index)));
      }
    }
    if (widePattern != null) {
      columns.addAll(matching(widePattern, header));
    }
    return columns;
  }

  private static List<Wide> matching(Pattern pattern, List<String> header) {
    boolean hasResource = pattern.pattern().contains("<resource>");
    var columns = new ArrayList<Wide>();
    for (int index = 0; index < header.size(); index++) {
      Matcher match = pattern.matcher(header.get(index));
      if (header.get(index).length() <= 200 && match.matches()) {
        double price = Double.parseDouble(match.group("price").replace(',', '.'));
        var rest =
            new StringBuilder(match.group()).replace(match.start("price"), match.end("price"), " ");
        String resource = hasResource ? match.group("resource") : null;
        columns.add(
            new Wide(index, resource, price, OWN_DOLLAR.matcher(rest).replaceAll("").strip()));
      }
    }
    return columns;
  }

  private static int indexOf(String name, List<String> header) {
    if (name.isEmpty() || header.contains(name)) {
      return name.isEmpty() ? -1 : header.indexOf(name);
    }
    return header.stream().map(Cells::key).toList().indexOf(Cells.key(name));
  }

  private static Pattern compile(String template) {
    if (template.split("\\{price}", -1).length != 2
        || template.indexOf(RESOURCE) != template.lastIndexOf(RESOURCE)) {
      throw badOption("--wide", template, "use {price} once, as in '{resource}_{price}'");
    }
    String regex =
        Pattern.quote(template)
            .replace("{price}", "\\E" + PRICE + "\\Q")
            .replace(RESOURCE, "\\E(?<resource>.+?)\\Q");
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  private static ColumnRole role(String word) {
    List<String> words = Arrays.stream(ColumnRole.values()).map(Text::word).toList();
    int at = indexOf(word.replaceFirst("(?i)^feedstock$", "resource"), words);
    if (at < 0) {
      throw badOption("--column", word, "the roles are " + String.join(", ", words));
    }
    return List.of(ColumnRole.values()).get(at);
  }
}
