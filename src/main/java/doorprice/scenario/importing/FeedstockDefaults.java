package doorprice.scenario.importing;

import static doorprice.scenario.PaperFeedstock.CD_WASTE;
import static doorprice.scenario.PaperFeedstock.MIXED_RESIDUE;
import static doorprice.scenario.PaperFeedstock.MSW;
import static doorprice.scenario.PaperFeedstock.NATURAL_RESIDUE;
import static doorprice.scenario.PaperFeedstock.PINE;
import static doorprice.scenario.PaperFeedstock.POPLAR;

import doorprice.scenario.PaperFeedstock;
import java.util.List;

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
