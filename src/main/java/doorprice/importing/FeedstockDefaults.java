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
record FeedstockDefaults(String names, PaperFeedstock source, String basis) {
  private static final String GROWN = "(planted|natural|plantation)?";

  /** By the first pattern that a resource's name fits, in letters and digits alone. */
  private static final List<FeedstockDefaults> ALL =
      List.of(
          paper("(hybrid)?poplar", POPLAR),
          paper("pine", PINE),
          paper("softwood" + GROWN + "(logging)?residues?", NATURAL_RESIDUE),
          paper("mixed(wood)?" + GROWN + "(logging)?residues?", MIXED_RESIDUE),
          paper("(cd|candd|construction(and)?demolition)(waste)?(wood)?", CD_WASTE),
          paper("(msw|municipalsolidwaste)(wood)?", MSW),
          alike(".*(poplar|willow|eucalyptus).*", POPLAR),
          alike(".*(urbanwood|construction|demolition).*", CD_WASTE),
          alike(".*(msw|municipal).*", MSW),
          alike("thin(nings?)?|.*(pine(?!apple)|thinning|wholetree|smalldiameter).*", PINE),
          alike("soft|.*softwood.*", NATURAL_RESIDUE),
          alike("hard|.*(wood|forest|logging|millresidue).*", MIXED_RESIDUE),
          new FeedstockDefaults(".*", MIXED_RESIDUE, "missing: placeholder figures"));

  static FeedstockDefaults of(String key) {
    return ALL.stream().filter(one -> key.matches(one.names)).findFirst().orElseThrow();
  }

  /**
   * Centres the ranges on this ash and heat, unless they are NaN. Each keeps its relative width.
   */
  Feedstock centredOn(String name, double ash, double heat) {
    Feedstock usual = source.named(name);
    boolean ownAsh = !Double.isNaN(ash);
    boolean ownHeat = !Double.isNaN(heat);
    double ashSpread =
        Math.min(ash * (usual.ashMax() - usual.ashMin()) / 2 / usual.ashMode(), 100 - ash);
    double heatSpread =
        heat * (usual.heatMax() - usual.heatMin()) / (usual.heatMax() + usual.heatMin());
    return new Feedstock(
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
  }

  /** The basis, where the ash or the heat that is not NaN has this origin, as "file". */
  String basisWith(String origin, double ash, double heat) {
    var own = new ArrayList<String>();
    if (!Double.isNaN(ash)) {
      own.add(Text.format("ash %.2f %%", ash));
    }
    if (!Double.isNaN(heat)) {
      own.add(Text.format("heat %.2f MMBtu a ton", heat));
    }
    String figures = origin + ": " + String.join(" and ", own);
    // The first word decides whether commands warn, which they should while ash or heat is a guess.
    boolean settled = own.size() == 2 || basis.startsWith("paper");
    return own.isEmpty()
        ? basis
        : settled ? figures + "; the rest " + basis : basis + "; " + figures;
  }

  private static FeedstockDefaults paper(String names, PaperFeedstock source) {
    return new FeedstockDefaults(names, source, "paper: " + source.description());
  }

  private static FeedstockDefaults alike(String names, PaperFeedstock source) {
    return new FeedstockDefaults(names, source, "guessed: as " + source.description());
  }
}
