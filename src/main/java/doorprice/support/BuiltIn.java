package doorprice.support;

import java.util.List;

/** The rule that a scenario file or a web request may name only what ships with doorprice. */
public final class BuiltIn {
  private BuiltIn() {}

  /** The error for another name. {@code kind} is "policy" or "strategy". */
  public static BadInputException refusal(String kind, String name, List<String> known) {
    return new BadInputException(
        Text.format(
            "'%s' is not a built-in %s; choose from %s.\nA %s of your own runs only when it is named on the command line, as in --%s Mine.java.",
            name, kind, String.join(", ", known), kind, kind));
  }
}
