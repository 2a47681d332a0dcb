package doorprice.equilibrium;

import doorprice.market.Market;
import doorprice.market.PurchaseMode;
import doorprice.purchase.Duals;
import doorprice.risk.Requirement;
import doorprice.risk.Rows;
import doorprice.risk.TangentRows;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Confirms a certificate by arithmetic alone, with no LP solver: the purchase is on offer, feasible
 * and costs what is claimed, and the cuts rule out every price list below the bound.
 */
public final class CertificateChecker {
  private static final double ROUNDING = 1e-9;
  private static final double SUM_ROUNDING = 1e-12;

  private final Certificate certificate;
  private final PriceProblem problem;
  private final int firstRow;
  private final List<Cut> cuts = new ArrayList<>();

  private CertificateChecker(Certificate certificate, PriceProblem problem) {
    this.certificate = certificate;
    this.problem = problem;
    firstRow = problem.rows() instanceof TangentRows ? problem.rows().size() : 0;
  }

  /** The first flaw, or empty if the certificate holds for this market, rows and purchase mode. */
  public static Optional<String> flaw(
      Certificate certificate, Market market, Rows rows, PurchaseMode purchase) {
    var checker =
        new CertificateChecker(
            certificate, new PriceProblem(LevelTable.byPriceKey(market), rows, purchase));
    try {
      checker.checkPurchase(market);
      checker.addTangents();
      boolean needsCuts = certificate.bound() > checker.problem.leastBill();
      checker.checkNode(0, needsCuts ? Box.whole(checker.problem.supply()) : null);
      return Optional.empty();
    } catch (Flaw flaw) {
      return Optional.ofNullable(flaw.getMessage());
    }
  }

  private void checkPurchase(Market market) {
    require(
        certificate.purchase().equals(Text.word(problem.purchase())),
        "it is for purchase mode " + certificate.purchase());
    List<String> names = market.catalog().pricing().keyNames();
    double[] prices =
        names.stream().mapToDouble(name -> certificate.prices().getOrDefault(name, -1.0)).toArray();
    require(
        certificate.prices().size() == names.size() && isAmounts(prices),
        "its prices do not fit the scenario's feedstocks and zones");
    require(
        IntStream.range(0, prices.length)
            .allMatch(key -> prices[key] >= market.catalog().pricing().floor(key)),
        "one of its prices is below its floor");
    double[] tons = certificate.tons();
    require(tons.length == problem.lines() && isAmounts(tons), "its tons do not fit the lines");
    double[] offers = market.offersAt(prices);
    for (int line = 0; line < tons.length; line++) {
      double least = problem.purchase() == PurchaseMode.TAKE_ALL ? offers[line] : 0;
      require(
          tons[line] <= offers[line] * (1 + ROUNDING) && tons[line] >= least * (1 - ROUNDING),
          "its purchase from "
              + market.catalog().supplierOf(line).id()
              + " does not fit the offer at its prices");
    }
    for (Requirement requirement : requirements()) {
      require(
          problem.rows().standing(requirement, tons, 0).met(),
          "its purchase fails on "
              + (requirement.limit() == null ? "energy" : requirement.property()));
    }
    double cost = problem.bill(prices, tons);
    require(
        Math.abs(cost - certificate.cost()) <= ROUNDING * Math.abs(cost),
        "its purchase costs " + Text.price(cost) + ", not " + Text.price(certificate.cost()));
    require(certificate.bound() <= certificate.cost(), "its bound is above its cost");
  }

  private void addTangents() {
    for (Certificate.Tangent tangent : certificate.tangents()) {
      require(problem.rows() instanceof TangentRows, "it is for the exact risk method");
      require(
          tangent.at().length == problem.lines() && isAmounts(tangent.at()),
          "a tangent does not fit the lines");
      Requirement requirement =
          requirements().stream()
              .filter(one -> one.key().equals(tangent.requirement()))
              .findFirst()
              .orElseThrow(
                  () -> new Flaw("a tangent is for a limit that the scenario does not have"));
      ((TangentRows) problem.rows()).add(requirement, tangent.at());
    }
  }

  private List<Requirement> requirements() {
    return problem.rows().requirements().all();
  }

  private void checkNode(int position, @Nullable Box whole) {
    require(position < certificate.nodes().size(), "node " + position + " is missing");
    if (whole == null) {
      return;
    }
    Certificate.Node node = certificate.nodes().get(position);
    int inherited = cuts.size();
    for (int cut : node.cuts()) {
      cuts.add(new Cut(problem, sourceOf(cut), whole));
    }
    Certificate.Split split = node.split();
    Box box = whole.filter(cuts, cutoff());
    if (box != null && split != null) {
      require(
          split.feedstock() >= 0
              && split.feedstock() < box.keys()
              && Math.min(split.below(), split.above()) > position,
          "node " + position + " has no valid split");
      var parts = new Box.Split(split.feedstock(), split.level());
      checkNode(split.below(), box.side(parts, false));
      checkNode(split.above(), box.side(parts, true));
    } else {
      exhaust(box);
    }
    cuts.subList(inherited, cuts.size()).clear();
  }

  private void exhaust(@Nullable Box part) {
    Box box = part == null ? null : part.filter(cuts, cutoff());
    if (box == null) {
      return;
    }
    if (box.combinations() == 1) {
      throw new Flaw(
          "no cut rules out the prices "
              + problem.supply().catalog().pricing().named(problem.supply().prices(box.corner())));
    }
    exhaust(box.side(box.halve(), true));
    exhaust(box.side(box.halve(), false));
  }

  private Cut.Source sourceOf(int position) {
    require(
        position >= 0 && position < certificate.cuts().size(), "cut " + position + " is missing");
    Certificate.Multipliers cut = certificate.cuts().get(position);
    int known = problem.rows().size() - firstRow;
    // Huge duals could turn rounding errors into a proof.
    var duals =
        new Duals(Arrays.stream(cut.rows()).map(row -> row + firstRow).toArray(), cut.duals());
    require(
        cut.rows().length == cut.duals().length
            && isAmounts(cut.duals())
            && Arrays.stream(cut.rows()).allMatch(row -> row >= 0 && row < known)
            && (!cut.onCost()
                || duals.slack(problem.rows()) <= Math.max(1, Math.abs(certificate.cost()))),
        "cut " + position + " is not a list of rows with duals of 0 or more, of a sane size");
    for (Requirement remedied : problem.rows().requirements().remedied()) {
      double most = cut.onCost() ? remedied.remedyPrice() * (1 + SUM_ROUNDING) : 0;
      require(
          duals.only(remedied, problem.rows()).total() <= most,
          "cut "
              + position
              + " prices "
              + (remedied.limit() == null ? "energy above the backup" : "ash above its cleaning"));
    }
    return new Cut.Source(duals, cut.onCost());
  }

  private double cutoff() {
    return certificate.bound() - ROUNDING * Math.abs(certificate.bound());
  }

  private static boolean isAmounts(double[] values) {
    return Arrays.stream(values).allMatch(value -> value >= 0 && value < 1e100);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Flaw(otherwise);
    }
  }

  private static final class Flaw extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Flaw(String what) {
      super(what);
    }
  }
}
