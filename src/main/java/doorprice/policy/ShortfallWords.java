package doorprice.policy;

import doorprice.risk.Shortfall;

/** Why a round was short, as the built-in policies cite it in the next one. */
final class ShortfallWords {
  private ShortfallWords() {}

  static String of(Round last) {
    Shortfall shortfall = last.shortfall();
    return switch (shortfall == null ? "" : shortfall.remedy()) {
      case "more-tons" -> "the last offers had too little energy";
      case "cleaner-feedstock" -> "the last offers had too much ash";
      default -> "the last blend fell short";
    };
  }
}
