package doorprice.importing;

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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the columns that have no role yet hold, judged by their headers and first rows. */
final class FreeColumns {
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
  private static final Pattern PRICE =
      Pattern.compile("farmgate|roadside|price|cost|^usd|^bid|^ask");

  private final List<String> header;
  private final TablePreview preview;
  private final Collection<Integer> taken;

  /** The taken columns are a live view. */
  FreeColumns(InputTable table, Collection<Integer> taken) {
    header = table.header().names();
    preview = table.preview();
    this.taken = taken;
  }

  /** The column that names who sells, such as a farm; of several, the one with most names. */
  Optional<Integer> seller() {
    return all()
        .filter(headed(SELLER))
        .max(Comparator.comparingInt(i -> Set.copyOf(preview.values(i)).size()));
  }

  /** The column that its header makes a kind, as Species or Class. */
  Optional<Integer> kind() {
    return texts().filter(headed(KIND)).findFirst();
  }

  /** The column whose cells say among other words what was counted, as "HAY - ACRES HARVESTED". */
  Optional<Integer> items() {
    Predicate<String> counts =
        cell -> StatedUnit.of(cell).namesAnAmount() || StatedUnit.of(cell).countsNoBiomass();
    Predicate<String> inWords =
        cell ->
            StatedUnit.isUnmistakable(cell)
                && !StatedUnit.of(cell).understood()
                && !cell.matches(".*\\d.*");
    return texts()
        .filter(headed(SELLER).negate())
        .filter(i -> preview.share(i, counts) >= 0.75 && preview.share(i, inWords) >= 0.25)
        .findFirst();
  }

  /** The columns whose headers give an energy for each ton. */
  List<Integer> heatsByUnit() {
    return numbers()
        .filter(headed(NO_AMOUNT).negate())
        .filter(in(Measurand.HEAT, Dimension.ENERGY).and(in(Measurand.HEAT, Dimension.MASS)))
        .toList();
  }

  Optional<Integer> distance() {
    return numbers()
        .filter(
            i ->
                Cells.key(header.get(i)).startsWith("dist")
                    || in(Measurand.DISTANCE, Dimension.DISTANCE).test(i))
        .findFirst();
  }

  /** The columns whose headers give a mass or an energy. A T alone may be a temperature. */
  List<Integer> amountsByUnit() {
    return numbers()
        .filter(headed(NO_AMOUNT).negate())
        .filter(i -> !header.get(i).matches("T[ _(\\[]+K.*"))
        .filter(in(Measurand.AMOUNT, Dimension.MASS).or(in(Measurand.AMOUNT, Dimension.ENERGY)))
        .toList();
  }

  /** In a lab's table, Mg is magnesium and a mass is that of the sample. */
  boolean mayHoldSupply() {
    return Stream.concat(
            amountsByUnit().stream(),
            numbers().filter(headed(AMOUNT).and(headed(NO_AMOUNT).negate())))
        .anyMatch(i -> !header.get(i).matches("MgO?\\b.*|(?i:.*sample.*|.*\\(g\\))"));
  }

  boolean mayHoldPrices() {
    return numbers().anyMatch(headed(PRICE).or(in(Measurand.PRICE, Dimension.MONEY)));
  }

  boolean isText(int column) {
    return !preview.values(column).isEmpty() && !preview.holdsNumbers(column);
  }

  Stream<Integer> texts() {
    return all().filter(this::isText);
  }

  Stream<Integer> numbers() {
    return all().filter(preview::holdsNumbers);
  }

  Stream<Integer> all() {
    return IntStream.range(0, header.size())
        .boxed()
        .filter(i -> !taken.contains(i) && !header.get(i).isEmpty());
  }

  private Predicate<Integer> headed(Pattern words) {
    return column -> words.matcher(Cells.key(header.get(column))).find();
  }

  private Predicate<Integer> in(Measurand measurand, Dimension dimension) {
    return column -> {
      StatedUnit unit = StatedUnit.inHeader(header.get(column));
      Conversion.Problem problem = Conversion.of(unit, measurand).problem();
      return unit.has(dimension) && (problem == null || problem == Conversion.Problem.WHICH_TON);
    };
  }
}
