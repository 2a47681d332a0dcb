package doorprice.importing;

import static doorprice.scenario.PaperFeedstock.CD_WASTE;
import static doorprice.scenario.PaperFeedstock.MIXED_RESIDUE;
import static doorprice.scenario.PaperFeedstock.MSW;
import static doorprice.scenario.PaperFeedstock.NATURAL_RESIDUE;
import static doorprice.scenario.PaperFeedstock.PINE;
import static doorprice.scenario.PaperFeedstock.POPLAR;
import static doorprice.scenario.table.InputTableWriter.toSixDecimals;

import doorprice.market.Feedstock;
import doorprice.market.LabResults;
import doorprice.scenario.PaperFeedstock;
import doorprice.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The ash, heat and costs that a resource gets.
 *
 * @param basis begins with paper, guessed or missing
 */
record FeedstockDefaults(PaperFeedstock source, String basis) {
  private static final String GROWN = "(planted|natural|plantation)?";
  private static final List<Rule> KNOWN =
      List.of(
          new Rule("(hybrid)?poplar", POPLAR),
          new Rule("pine", PINE),
          new Rule("softwood" + GROWN + "(logging)?residues?", NATURAL_RESIDUE),
          new Rule("mixed(wood)?" + GROWN + "(logging)?residues?", MIXED_RESIDUE),
          new Rule("(cd|candd|construction(and)?demolition)(waste)?(wood)?", CD_WASTE),
          new Rule("(msw|municipalsolidwaste)(wood)?", MSW));
  private static final List<Rule> ALIKE =
      List.of(
          new Rule(".*(poplar|willow|eucalyptus).*", POPLAR),
          new Rule(".*(urbanwood|construction|demolition).*", CD_WASTE),
          new Rule(".*(msw|municipal).*", MSW),
          new Rule("thin(nings?)?|.*(pine(?!apple)|thinning|wholetree|smalldiameter).*", PINE),
          new Rule("soft|.*softwood.*", NATURAL_RESIDUE),
          new Rule("hard|.*(wood|forest|logging|millresidue).*", MIXED_RESIDUE));

  private record Rule(String keyPattern, PaperFeedstock source) {}

  /** A feedstock, and where its figures come from. */
  record Described(Feedstock feedstock, String basis) {}

  /**
   * The feedstock with its ranges centred on the given ash and heat, where those are not NaN. Each
   * range keeps its width in proportion.
   *
   * @param origin where they come from, as "file"
   */
  Described centredOn(String name, double ash, double heat, String origin) {
    Feedstock usual = source.named(name);
    boolean ownAsh = !Double.isNaN(ash);
    boolean ownHeat = !Double.isNaN(heat);
    if (!ownAsh && !ownHeat) {
      return new Described(usual, basis);
    }
    double ashSpread =
        Math.min(ash * (usual.ashMax() - usual.ashMin()) / 2 / usual.ashMode(), 100 - ash);
    double heatSpread =
        heat * (usual.heatMax() - usual.heatMin()) / (usual.heatMax() + usual.heatMin());
    var feedstock =
        new Feedstock(
            name,
            ownAsh ? toSixDecimals(ash - ashSpread) : usual.ashMin(),
            ownAsh ? toSixDecimals(ash) : usual.ashMode(),
            ownAsh ? toSixDecimals(ash + ashSpread) : usual.ashMax(),
            ownHeat ? toSixDecimals(heat - heatSpread) : usual.heatMin(),
            ownHeat ? toSixDecimals(heat + heatSpread) : usual.heatMax(),
            usual.efficiency(),
            usual.processingCost(),
            usual.storageCost(),
            usual.haulFixed(),
            usual.haulPerMile(),
            LabResults.NONE,
            Map.of());
    var own = new ArrayList<String>();
    if (ownAsh) {
      own.add(Text.format("ash %.2f %%", ash));
    }
    if (ownHeat) {
      own.add(Text.format("heat %.2f MMBtu a ton", heat));
    }
    String figures = origin + ": " + String.join(" and ", own);
    // The first word decides whether commands warn, which they should while ash or heat is a guess.
    boolean settled = (ownAsh && ownHeat) || basis.startsWith("paper");
    return new Described(
        feedstock, settled ? figures + "; the rest " + basis : basis + "; " + figures);
  }

  /** By the resource's name, in letters and digits alone. */
  static FeedstockDefaults of(String key) {
    for (Rule rule : KNOWN) {
      if (key.matches(rule.keyPattern())) {
        return new FeedstockDefaults(rule.source(), "paper: " + rule.source().description());
      }
    }
    for (Rule rule : ALIKE) {
      if (key.matches(rule.keyPattern())) {
        return new FeedstockDefaults(rule.source(), "guessed: as " + rule.source().description());
      }
    }
    return new FeedstockDefaults(MIXED_RESIDUE, "missing: placeholder figures");
  }
}
