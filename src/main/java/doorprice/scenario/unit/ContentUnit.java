package doorprice.scenario.unit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What words such as "mg/kg db" say of a property that is a share of weight.
 *
 * @param unit in one spelling, so that ppm is mg/kg; empty if they state none
 * @param otherWords what is left of them
 */
public record ContentUnit(String unit, Basis basis, String otherWords) {
  private static final Pattern OTHER_BASIS =
      words("a\\.?db?|air[ _-]?dr(y|ied)|as[ _-](analy[sz]|determin)ed|[dm]af|dmmf|ash[ _-]?free");
  private static final Pattern UNIT =
      Pattern.compile("(?i)%|" + words("pct|percent|pp[mb]w?|[mµμu]?g ?[/_] ?(k|100 ?)?g"));
  private static final Pattern DRY =
      words("(d\\.?b|d[mw]?|od|(oven[ _-])?dry)([ _](matter|weight|mass))?");
  private static final Pattern FILLER =
      words(
          "a\\.?r|w\\.?b|as[ _-](is|rec\\p{L}*)|(wet|fresh|green)([ _](matter|weight|mass))?|by (weight|mass)|(weight|mass)(?= ?%)|basis|w/w|o[fn]|content");

  /** From the best to the worst. */
  public enum Basis {
    DRY,
    UNSTATED,
    WET,
    /** Air-dried, ash-free, or said to be both wet and dry. */
    OTHER
  }

  public static ContentUnit in(String words) {
    // In a lab, wt is a weight and no wet ton.
    String text =
        words.replaceAll("(?i)(\\bby )?(?<!\\p{L})wt\\b", " ").replaceAll(" kg(-1|⁻¹)", "/kg");
    Basis basis = basisIn(text);
    String unit =
        UNIT.matcher(text)
            .results()
            .map(one -> spelled(one.group()))
            .distinct()
            .collect(Collectors.joining(" "));
    for (Pattern part : List.of(OTHER_BASIS, DRY, FILLER, UNIT)) {
      text = part.matcher(text).replaceAll(" ");
    }
    return new ContentUnit(unit, basis, text);
  }

  /** Finds any of the alternatives as a whole word, in any case. */
  public static Pattern words(String alternatives) {
    return Pattern.compile("(?i)(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})");
  }

  private static Basis basisIn(String text) {
    StatedUnit.Basis stated = StatedUnit.inHeader(text).basis();
    boolean wet = stated == StatedUnit.Basis.WET;
    boolean dry = stated == StatedUnit.Basis.DRY || DRY.matcher(text).find();
    if (OTHER_BASIS.matcher(text).find() || (dry && wet) || stated == StatedUnit.Basis.AIR_DRIED) {
      return Basis.OTHER;
    }
    return dry ? Basis.DRY : wet ? Basis.WET : Basis.UNSTATED;
  }

  private static String spelled(String unit) {
    return unit.toLowerCase(Locale.ROOT)
        .replace(" ", "")
        .replace('_', '/')
        .replaceFirst("pct|percent|^g/100g", "%")
        .replaceFirst("ppmw?|[µμu]g/g", "mg/kg");
  }
}
