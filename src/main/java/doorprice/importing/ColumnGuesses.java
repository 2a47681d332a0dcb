package doorprice.importing;

import doorprice.scenario.geo.Counties;
import doorprice.scenario.geo.County;
import doorprice.scenario.geo.State;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputTable;
import doorprice.scenario.table.TablePreview;
import doorprice.scenario.unit.Conversion;
import doorprice.scenario.unit.Dimension;
import doorprice.scenario.unit.Measurand;
import doorprice.scenario.unit.StatedUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns might play the roles that no header claims, judged by headers and first rows. */
final class ColumnGuesses {
  private static final Pattern AMOUNT =
      Pattern.compile(
          "potential|residue|biomass|supply|availab|qty|volume|weight|mass|output|harvest|energy");
  private static final Pattern NO_AMOUNT =
      Pattern.compile(
          "^id|id$|^no$|code|fips|zip|index|year$|acre|area|sqmi|dens|yield|avg|mean|cost|price|ghg|co2"
              + "|lat$|lon$|latitude|longitude|dist|miles|percent|pct|share|rate$");
  private static final Pattern SELLER =
      Pattern.compile(
          "^p?(farm|farmer|operator|owner|name|grower|seller|vendor|supplier|producer|landowner|mill|sawmill|site|parcel|field"
              + "|offer|bid|bidder|lot|contract|plant|facility|company|firm|business|stand|tract)"
              + "(g?id|name|no|nr|number|code)?$");
  private static final Pattern KIND =
      Pattern.compile(
          "^(biomass|sample|fuel)?(class|species|material|product|kind|type|fuel|biomass|category)(name)?$");
  private static final Pattern BIOMASS =
      Pattern.compile(
          "(?i)straw|stover|grass|wood|pine|poplar|willow|miscanthus|manure|sawdust|bark|chips|husk|bagasse|timber|msw|residue|oak|spruce|birch|corn|wheat|waste");
  private static final List<Pattern> PRICES =
      Stream.of("farmgate|roadside", "price", "^cost", "cost|^usd|^bid|^ask")
          .map(Pattern::compile)
          .toList();

  private final List<String> header;
  private final TablePreview preview;
  private final Collection<Integer> taken;

  /** The taken columns are a live view. */
  ColumnGuesses(InputTable table, Collection<Integer> taken) {
    header = table.header().names();
    preview = table.preview();
    this.taken = taken;
  }

  /** A column of counties' codes. */
  Optional<Integer> fips() {
    return free().filter(this::holdsCounties).findFirst();
  }

  /** A year such as 2016 is a county's code too, but never stands alone. */
  boolean holdsCounties(int column) {
    return preview.share(column, cell -> CountyCells.fips(cell).flatMap(Counties::find).isPresent())
            > 0.9
        && preview.share(column, cell -> cell.matches("20\\d\\d")) < 1;
  }

  /** The state that has most of this column's names among its counties. */
  Optional<State> stateOfCounties(int column) {
    Set<String> names =
        preview.values(column).stream().map(CountyCells::nameKey).collect(Collectors.toSet());
    Map<String, Long> counts =
        Counties.all().stream()
            .filter(county -> names.contains(Cells.key(county.name())))
            .collect(Collectors.groupingBy(County::stateCode, Collectors.counting()));
    long most = counts.values().stream().mapToLong(count -> count).max().orElse(0);
    List<String> best =
        counts.keySet().stream().filter(code -> counts.getOrDefault(code, 0L) == most).toList();
    return best.size() == 1 && 2 * most >= names.size()
        ? State.find(best.get(0))
        : Optional.empty();
  }

  /** The column that names who sells, such as a farm; of several, the one with most names. */
  Optional<Integer> seller() {
    return free()
        .filter(i -> SELLER.matcher(key(i)).find())
        .max(Comparator.comparingInt(i -> Set.copyOf(preview.values(i)).size()));
  }

  List<Integer> texts() {
    return free().filter(this::isText).toList();
  }

  /** The columns whose headers give an energy for each ton. */
  List<Integer> heatsByUnit() {
    return numbers()
        .filter(
            i ->
                fits(i, Measurand.HEAT, Dimension.ENERGY)
                    && fits(i, Measurand.HEAT, Dimension.MASS)
                    && !NO_AMOUNT.matcher(key(i)).find())
        .toList();
  }

  Optional<Integer> supplier() {
    Optional<Integer> resource = resource();
    return seller()
        .or(
            () ->
                free()
                    .filter(i -> key(i).matches(".*id") || isText(i))
                    .filter(i -> !resource.equals(Optional.of(i)))
                    .findFirst());
  }

  Optional<Integer> distance() {
    return numbers()
        .filter(i -> key(i).startsWith("dist") || fits(i, Measurand.DISTANCE, Dimension.DISTANCE))
        .findFirst();
  }

  /** The columns whose headers give a mass or an energy. */
  List<Integer> amountsByUnit() {
    return numbers()
        .filter(i -> !NO_AMOUNT.matcher(key(i)).find())
        .filter(
            i ->
                fits(i, Measurand.AMOUNT, Dimension.MASS)
                    || fits(i, Measurand.AMOUNT, Dimension.ENERGY))
        .toList();
  }

  /** The column that its header makes an amount. */
  Optional<Integer> amount() {
    List<Integer> byWord =
        possibleAmounts().stream().filter(i -> AMOUNT.matcher(key(i)).find()).toList();
    List<Integer> byUnit = amountsByUnit();
    return (!byUnit.isEmpty() ? byUnit : byWord.size() == 1 ? byWord : List.<Integer>of())
        .stream().findFirst();
  }

  /** The columns of numbers that nothing shows to be other than amounts. */
  List<Integer> possibleAmounts() {
    return numbers()
        .filter(i -> !holdsCounties(i))
        .filter(
            i -> !NO_AMOUNT.matcher(key(i)).find() && !TotalsRows.isTotalOrBeginsSo(header.get(i)))
        .toList();
  }

  Optional<Integer> price() {
    return Stream.concat(
            numbers().filter(i -> fits(i, Measurand.PRICE, Dimension.MONEY)),
            PRICES.stream().flatMap(words -> numbers().filter(i -> words.matcher(key(i)).find())))
        .findFirst();
  }

  /** The column that names kinds of biomass. */
  Optional<Integer> resource() {
    ToDoubleFunction<Integer> share = i -> preview.share(i, BIOMASS.asPredicate());
    return free()
        .filter(i -> isText(i) && share.applyAsDouble(i) > 0.1)
        .max(Comparator.comparingDouble(share))
        .or(this::kind);
  }

  /** Whether a header such as "stover (dt)" names a kind of biomass. */
  static boolean namesBiomass(String header) {
    return BIOMASS.matcher(header).find();
  }

  /** The column that its header makes a kind, as Species or Class. */
  Optional<Integer> kind() {
    return free().filter(i -> isText(i) && KIND.matcher(key(i)).find()).findFirst();
  }

  private boolean fits(int column, Measurand measurand, Dimension dimension) {
    StatedUnit unit = StatedUnit.inHeader(header.get(column), measurand != Measurand.AMOUNT);
    Conversion.Problem problem = Conversion.of(unit, measurand).problem();
    return unit.has(dimension) && (problem == null || problem == Conversion.Problem.WHICH_TON);
  }

  boolean isText(int column) {
    return !preview.values(column).isEmpty() && !preview.holdsNumbers(column);
  }

  private Stream<Integer> numbers() {
    return free().filter(preview::holdsNumbers);
  }

  private Stream<Integer> free() {
    return IntStream.range(0, header.size())
        .boxed()
        .filter(i -> !taken.contains(i) && !header.get(i).isEmpty());
  }

  private String key(int column) {
    return Cells.key(header.get(column));
  }
}
