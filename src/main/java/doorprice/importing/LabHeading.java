package doorprice.importing;

import doorprice.scenario.unit.ContentUnit;
import doorprice.scenario.unit.ContentUnit.Basis;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a heading such as "Cl mg/kg db" says of a lab's column.
 *
 * @param property a name that a limit can have; empty for ash, heat and what is no property
 * @param unit empty if it states none
 */
record LabHeading(String property, String unit, Basis basis) {
  /** A lab gives these as shares of the ash, unless it says otherwise. */
  static final Pattern OXIDE = Pattern.compile("^[A-Z][a-z]?[2-9]?O[2-9]?(?![A-Za-z\\d])");

  private static final Pattern NO_PROPERTY =
      ContentUnit.words(
          "(sample|site|test|temp)\\p{L}*|lab|id|no|nr|num|number|count|code|zip|postcode|index|row|unnamed|batch|lot|rep|replicate|run|plot"
              + "|date|day|month|time|age|t|x|y|easting|northing|elevation|ph|size|density|ratio|weight|mass|k?g|mm|cost|efficiency"
              + "|sd|std|min|max|mode|units?|others?|^total$|^n$|ash|moisture|energy|[hl]hv");
  private static final Map<String, String> SPELLED_OUT = new HashMap<>();

  static {
    String pairs =
        "c=carbon h=hydrogen n=nitrogen o=oxygen s=sulfur sulphur=sulfur cl=chlorine k=potassium na=sodium p=phosphorus"
            + " ca=calcium mg=magnesium si=silicon vm=volatile_matter fc=fixed_carbon";
    for (String pair : pairs.split(" ", -1)) {
      SPELLED_OUT.put(pair.split("=", -1)[0], pair.split("=", -1)[1]);
    }
  }

  static LabHeading of(String heading) {
    ContentUnit stated = ContentUnit.in(heading);
    boolean ofAsh = stated.basis() != Basis.DRY && OXIDE.matcher(heading).find();
    return new LabHeading(
        ofAsh ? "" : property(stated.otherWords()), stated.unit(), stated.basis());
  }

  private static String property(String name) {
    String bare = name.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ").strip();
    // A stroke or a sign that is left belongs to a ratio, or to a unit that is no share of weight.
    if (!bare.matches("[A-Za-z][\\w ()\\[\\],.-]{0,39}")
        || (!bare.equals("N") && NO_PROPERTY.matcher(bare).find())
        || Stream.of(ColumnRole.values())
            .anyMatch(role -> !role.candidates(List.of(bare)).isEmpty())) {
      return "";
    }
    return Stream.of(bare.toLowerCase(Locale.ROOT).split("[^a-z\\d]+", 0))
        .map(word -> SPELLED_OUT.getOrDefault(word, word))
        .distinct()
        .collect(Collectors.joining("_"));
  }
}
