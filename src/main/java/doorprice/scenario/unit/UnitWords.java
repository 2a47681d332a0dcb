package doorprice.scenario.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words that units are made of, in lower case and in the singular. */
final class UnitWords {
  static final double POUND = 1 / 2000.0;
  private static final double MMBTU_A_GJ = 1 / 1.05505585262;
  private static final double MILES_A_KM = 1 / 1.609344;

  static final Map<String, StatedUnit.Basis> BASES =
      meanings(
          Map.of(
              StatedUnit.Basis.DRY,
                  "dry dried oven ovendry bone bonedry od d dm db dmb dw dwb ds ts mf",
              StatedUnit.Basis.WET,
                  "wet green fresh fm fw ar arb wb received moist moisture mc grn",
              StatedUnit.Basis.AIR_DRIED, "airdry ad adb",
              StatedUnit.Basis.ASH_FREE, "daf maf"));
  static final Map<String, StatedUnit.HeatKind> HEAT_KINDS =
      meanings(
          Map.of(
              StatedUnit.HeatKind.GROSS, "gross qgross qgr hhv gcv hcv higher upper",
              StatedUnit.HeatKind.NET, "net qnet lhv ncv lcv lower"));
  static final Set<String> DOLLARS = words("$ usd dollar");
  static final Set<String> CENTS = words("cent ct ¢");
  static final Set<String> OTHER_CURRENCIES =
      words(
          "eur gbp cad aud nzd chf sek nok dkk pln czk huf ron brl mxn cny rmb jpy inr zar rub uah"
              + " idr thb myr krw kr zł yen yuan rupee peso php rs kč kc fr lei kes ngn egp pkr vnd clp cop ars ils hkd sgd twd");

  /** Words that say nothing of the unit, and so do no harm beside one. */
  static final Set<String> FILLERS =
      words(
          "a an of in x year yr y annum annual annually pa total production prod resource amount"
              + " quantity supply biomass matter weight mass basis base as price cost all value"
              + " unit by w dist distance");

  /** As harmless, but never looked for inside a longer word: Greenwood is not green. */
  static final Set<String> REMARKS =
      words(
          "at on the and or for to from content avg average mean median max mode fixed low medium high estimate estimated est"
              + " approx measured calculated sample available harvest harvested produced sold farmgate farm gate roadside landing edge mill plant road"
              + " stumpage delivered fob offered paid pay bid ask fee real nominal constant current incl excl vat tax"
              + " wood chips residue residues waste feedstock material fuel stover straw pine hay one way driving e loaded loading chipped baled ex works spot list cpi adjusted"
              + " private public land bomb volume pressure proximate nrel method");

  /** Too short to be told from a part of a name, outside brackets. */
  static final Set<String> SINGLE_LETTERS = words("m g l h d j");

  static final Set<String> NO_BIOMASS =
      words("ac acre ha hectare sq sqmi square bu bushel operation");

  /** An amount for a shorter time is not the year's, wherever in a name the word stands. */
  static final Set<String> PERIODS =
      words("day daily week wk weekly month monthly quarter quarterly hourly");

  /** Words that can hardly be anything but a unit, unlike green, truck or K. */
  static final Set<String> UNMISTAKABLE =
      words(
          "ton dt odt tonne tonnen mg megagram kg kilogram lb pound mmbtu btu therm toe mj gj tj pj kwh mwh gwh twh km kilometer kilometre mile acre ac hectare ha bushel bu gallon cubic thousand million $ usd dollar eur gbp cad aud peso rupee");

  static final Map<String, Double> MULTIPLES =
      meanings(
          Map.of(
              1e2,
              "hundred",
              1e3,
              "k thousand thou thous ths tsd",
              1e5,
              "lakh",
              1e6,
              "million mn mio mm mil mln",
              1e7,
              "crore",
              1e9,
              "billion bn"));

  /** The ton that each of these words makes of the word ton. */
  static final Map<String, Double> TON_KINDS =
      Map.of("metric", UnitSize.TONNE, "short", 1.0, "us", 1.0, "long", 1.12, "imperial", 1.12);

  static final Map<String, List<String>> ABBREVIATIONS = abbreviations();
  static final Map<String, Measuring> MEASURES = measures();

  /** A word that measures something. */
  record Measuring(Dimension dimension, UnitSize size) {}

  private UnitWords() {}

  static boolean isKnown(String word) {
    return MEASURES.containsKey(word)
        || ABBREVIATIONS.containsKey(word)
        || MULTIPLES.containsKey(word)
        || TON_KINDS.containsKey(word)
        || word.equals("per")
        || BASES.containsKey(word)
        || DOLLARS.contains(word)
        || CENTS.contains(word)
        || OTHER_CURRENCIES.contains(word)
        || FILLERS.contains(word)
        || PERIODS.contains(word);
  }

  private static <T> Map<String, T> meanings(Map<T, String> spellings) {
    var all = new HashMap<String, T>();
    spellings.forEach((meaning, text) -> words(text).forEach(word -> all.put(word, meaning)));
    return Map.copyOf(all);
  }

  private static Map<String, List<String>> abbreviations() {
    String table =
        "dt=dry dt;odt bdt=dry odt;dmt odmt bdmt=dry tonne;gt=wet ton;gmt wmt=wet tonne;adt=airdry t;"
            + "admt=airdry tonne;kt kilotonne gg=thousand tonne;gigatonne=billion tonne;"
            + "kiloton=thousand t;megaton gigaton=mt;mmt tg megatonne=million tonne;"
            + "canadian cdn=cad;australian=aud;mexican=mxn;"
            + "tdm=dry t;tpy tpa=t;tpd=t per day;tkm=tonne km;ktoe=thousand toe;mtoe=million toe;"
            + "€ euro=eur;£=gbp;meur=million eur;keur=thousand eur;musd=million usd";
    var meanings = new HashMap<String, List<String>>();
    for (String entry : table.split(";", -1)) {
      List<String> meaning = List.of(entry.substring(entry.indexOf('=') + 1).split(" ", -1));
      for (String word : words(entry.substring(0, entry.indexOf('=')))) {
        meanings.put(word, meaning);
      }
    }
    return Map.copyOf(meanings);
  }

  private static Map<String, Measuring> measures() {
    var all = new HashMap<String, Measuring>();
    add(all, Dimension.MASS, "ton dt odt", 1, UnitSize.Certainty.USUAL);
    add(all, Dimension.MASS, "t", 1, UnitSize.Certainty.EITHER_TON);
    add(all, Dimension.MASS, "mt", 1, UnitSize.Certainty.UNCLEAR);
    add(all, Dimension.DISTANCE, "mile", 1, UnitSize.Certainty.USUAL);
    add(all, Dimension.MASS, "tonne tonnen tonelada mg megagram", UnitSize.TONNE);
    add(all, Dimension.MASS, "kg kilo kilogram", UnitSize.TONNE / 1e3);
    add(all, Dimension.MASS, "g gram", UnitSize.TONNE / 1e6);
    add(all, Dimension.MASS, "lb pound", POUND);
    add(all, Dimension.ENERGY, "mmbtu dth dekatherm", 1);
    add(all, Dimension.ENERGY, "therm", 0.1);
    add(all, Dimension.ENERGY, "btu", 1e-6);
    add(all, Dimension.ENERGY, "kbtu", 1e-3);
    add(all, Dimension.ENERGY, "toe", 41.868 * MMBTU_A_GJ);
    double joules = 1e-9 * MMBTU_A_GJ;
    addSteps(
        all, "j joule,kj kilojoule,mj megajoule,gj gigajoule,tj terajoule,pj petajoule,ej", joules);
    addSteps(all, "wh,kwh,mwh,gwh,twh", 3600 * joules);
    addSteps(all, "cal,kcal,mcal,gcal", 4.1868 * joules);
    add(all, Dimension.DISTANCE, "mi", 1);
    add(all, Dimension.DISTANCE, "km kilometer kilometre", MILES_A_KM);
    add(all, Dimension.DISTANCE, "m meter metre", MILES_A_KM / 1e3);
    add(all, Dimension.DISTANCE, "ft feet foot", 1 / 5280.0);
    add(all, Dimension.SHARE, "% percent percentage pct", 1);
    add(all, Dimension.SHARE, "‰", 0.1);
    add(all, Dimension.SHARE, "fraction frac", 100);
    // Mbtu is a thousand to some and a million to others.
    add(
        all,
        Dimension.OTHER,
        "ac acre ha hectare sq sqmi square bu bushel cwt bale cord load truckload truck head gal"
            + " gallon l liter litre barrel bbl cubic cu cuft ccf mcf mbf yard yd stere h hr hour"
            + " minute mo cuyd nmi nautical mbtu operation quintal carbon",
        1);
    return Map.copyOf(all);
  }

  /** Units of energy, each a thousand times the one before. */
  private static void addSteps(Map<String, Measuring> all, String steps, double first) {
    double size = first;
    for (String step : steps.split(",", -1)) {
      add(all, Dimension.ENERGY, step, size);
      size *= 1e3;
    }
  }

  private static void add(
      Map<String, Measuring> all, Dimension dimension, String spellings, double size) {
    add(all, dimension, spellings, size, UnitSize.Certainty.FIRM);
  }

  private static void add(
      Map<String, Measuring> all,
      Dimension dimension,
      String spellings,
      double size,
      UnitSize.Certainty certainty) {
    words(spellings)
        .forEach(
            word ->
                all.put(
                    word, new Measuring(dimension, new UnitSize(word, size, certainty, false))));
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
