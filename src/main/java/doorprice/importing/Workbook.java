package doorprice.importing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * What the sheets of an .xlsx file share. It is read here because the small libraries report
 * neither merges nor superscripts, and put no limit on a cell.
 */
final class Workbook {
  static final String MAIN_PART = "xl/workbook.xml";

  /** The parts other than the sheets are held in memory. */
  private static final long MOST_PART_BYTES = 200_000_000;

  private static final int MOST_ENTRIES = 100_000;

  /** What a superscript is an exponent of. After anything else it marks a footnote. */
  private static final Pattern BASE = Pattern.compile("(?<![\\d.,])10$|(?<!\\p{L})k?(m|ft|yd|mi)$");

  private final ZipFile parts;
  private final long limit;
  private final Map<String, String> partBySheet = new LinkedHashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final List<CellFormat> styles = new ArrayList<>();

  /** One after the other, which takes far less memory than so many strings. */
  private final StringBuilder sharedText = new StringBuilder();

  private int[] sharedEnds = {0};
  private boolean awaitsCalculation;
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  /** The limit is on the bytes that the file unpacks to. */
  Workbook(ZipFile parts, long limit) throws IOException {
    this.parts = parts;
    this.limit = limit;
    if (Collections.list(parts.getEntries()).stream().mapToDouble(ZipEntry::getSize).sum()
        > limit) {
      throw UnpackedBytes.pastLimit(limit);
    }
    var partById = new HashMap<String, String>();
    try (XmlPart xml = open("xl/_rels/workbook.xml.rels", MOST_PART_BYTES)) {
      while (xml.find("Relationship") && partById.size() < MOST_ENTRIES) {
        String target = xml.attribute("Target");
        String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        partById.put(xml.attribute("Id"), part);
        partById.put(xml.attribute("Type").replaceFirst(".*/", "/"), part);
      }
    }
    readSheets(partById);
    readStyles(partById.getOrDefault("/styles", "xl/styles.xml"));
    readSharedText(partById.getOrDefault("/sharedStrings", "xl/sharedStrings.xml"));
  }

  /** A hidden sheet counts only if it is asked for. */
  List<String> sheetsWithValues(Predicate<String> asked) throws IOException {
    var names = new ArrayList<String>();
    for (String name : partBySheet.keySet()) {
      try (XmlPart xml = openSheet(name)) {
        if ((!hidden.contains(name) || asked.test(name)) && xml.find("v", "is")) {
          names.add(name);
        }
      }
    }
    return names;
  }

  long limit() {
    return limit;
  }

  XmlPart openSheet(String name) throws IOException {
    return open(partBySheet.getOrDefault(name, ""), limit);
  }

  /** Whether the program that wrote it left its formulas for a spreadsheet to calculate. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  String sharedText(int index) throws IOException {
    if (index < 0 || index >= sharedEnds.length - 1) {
      throw XmlPart.damaged();
    }
    return sharedText.substring(sharedEnds[index], sharedEnds[index + 1]);
  }

  String shown(BigDecimal number, int style) {
    return (style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.GENERAL)
        .shown(number, dayZero);
  }

  /** The text in the current element, less footnote marks, struck parts and phonetic guides. */
  static String richText(XmlPart xml) throws IOException {
    var text = new StringBuilder();
    boolean aside = false;
    for (int outer = xml.depth(); xml.nextInside(outer); ) {
      int start = text.length();
      switch (xml.name()) {
        case "r" -> aside = false;
        case "vertAlign", "strike" -> aside |= xml.attribute("val").matches("superscript|1|true|");
        case "rPh" -> xml.appendText(new StringBuilder());
        case "t" -> xml.appendText(text);
        default -> {}
      }
      if (aside && text.length() > start) {
        String mark = text.substring(start).strip();
        text.setLength(start);
        boolean exponent =
            mark.matches("[-−]\\d") || (mark.matches("\\d+") && BASE.matcher(text).find());
        text.append(exponent ? "^" + mark : "");
      }
    }
    return text.toString().replace("_x000D_", "");
  }

  private void readSheets(Map<String, String> partById) throws IOException {
    try (XmlPart xml = open(MAIN_PART, MOST_PART_BYTES)) {
      while (xml.find("sheet", "workbookPr", "calcPr") && partBySheet.size() < MOST_ENTRIES) {
        awaitsCalculation |= xml.isSet("fullCalcOnLoad");
        dayZero = xml.isSet("date1904") ? LocalDate.of(1904, 1, 1) : dayZero;
        String part = partById.get(xml.attribute("id"));
        if (xml.name().equals("sheet")) {
          if (part == null || parts.getEntry(part) == null) {
            throw XmlPart.damaged();
          }
          partBySheet.put(xml.attribute("name"), part);
        }
        if (xml.attribute("state").matches("hidden|veryHidden")) {
          hidden.add(xml.attribute("name"));
        }
      }
    }
  }

  private void readStyles(String part) throws IOException {
    var formats = new HashMap<String, CellFormat>();
    try (XmlPart xml = open(part, MOST_PART_BYTES)) {
      while (xml.find("numFmt", "cellXfs")
          && xml.name().equals("numFmt")
          && formats.size() < MOST_ENTRIES) {
        formats.put(xml.attribute("numFmtId"), CellFormat.of(xml.attribute("formatCode")));
      }
      for (int outer = xml.depth(); xml.nextInside(outer) && styles.size() < MOST_ENTRIES; ) {
        if (xml.name().equals("xf")) {
          styles.add(formats.computeIfAbsent(xml.attribute("numFmtId"), CellFormat::builtIn));
        }
      }
    }
  }

  private void readSharedText(String part) throws IOException {
    IntStream.Builder ends = IntStream.builder().add(0);
    try (XmlPart xml = open(part, MOST_PART_BYTES)) {
      while (xml.find("si")) {
        ends.add(sharedText.append(richText(xml)).length());
      }
    }
    sharedEnds = ends.build().toArray();
  }

  /** A part that is not there has no elements. */
  private XmlPart open(String part, long most) throws IOException {
    ZipArchiveEntry entry = parts.getEntry(part);
    var none = new ByteArrayInputStream("<none/>".getBytes(StandardCharsets.UTF_8));
    return new XmlPart(entry == null ? none : UnpackedBytes.of(parts, entry, most));
  }
}
