package doorprice.importing;

import doorprice.importing.Labels.Label;
import doorprice.scenario.table.Cells;
import doorprice.scenario.table.InputFaults;
import doorprice.scenario.table.TextFile;
import doorprice.support.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Opens the tables in the user's files: plain text, gzip, zip archives and workbooks. */
final class Downloads implements AutoCloseable {
  private static final long MOST_BYTES = 20_000_000_000L;
  private static final long MOST_WORKBOOK_BYTES = 2_000_000_000;
  private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|tab|psv|xls[xm])");
  private static final Pattern SYSTEM_FILE = Pattern.compile("(.*/)?(__MACOSX/.*|[.~][^/]*)");

  private final List<NamePattern> wanted;
  private final InputFaults faults;
  private final Suggestions suggestions;
  private final List<Closeable> opened = new ArrayList<>();
  private final Set<String> partsSeen = new LinkedHashSet<>();

  Downloads(ImportContext context) {
    wanted = context.mapping().sheets().stream().map(NamePattern::new).toList();
    faults = context.faults();
    suggestions = context.suggestions();
  }

  /** The tables in a file; none, with a fault, if it has none or the user must choose. */
  List<TextFile> open(Path file) {
    String label = file.toString();
    try {
      String head = Files.isRegularFile(file) ? head(file) : "";
      if (head.startsWith("PK\3\4")) {
        return inZip(label, file, true);
      }
      if (head.startsWith("\037\213")) {
        long limit = UnpackedBytes.limit(Files.size(file), MOST_BYTES);
        return listOf(TextFile.unpacked(label, () -> gunzipped(file, limit), faults));
      }
      return listOf(TextFile.of(file, MOST_BYTES, faults));
    } catch (IOException e) {
      faults.fault(label, 0, TextFile.unreadable(e));
      return List.of();
    }
  }

  /** Reports a --sheet that no file has. */
  void requireUsed() {

    String there =
        partsSeen.isEmpty()
            ? "no file is a workbook or a zip archive"
            : "the files have:" + listed(partsSeen);
    wanted.forEach(name -> name.requireFound(faults, "--sheet", "nothing; " + there));
  }

  @Override
  public void close() {
    for (Closeable one : opened) {
      try {
        one.close();
      } catch (IOException e) {
        // Only reading was done, so nothing is lost.
      }
    }
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    }
  }

  private static InputStream gunzipped(Path file, long limit) throws IOException {
    InputStream packed = Files.newInputStream(file);
    try {
      return new UnpackedBytes(new GZIPInputStream(packed, 1 << 16), limit, -1);
    } catch (IOException e) {
      packed.close();
      throw UnpackedBytes.damaged();
    }
  }

  private List<TextFile> inZip(String label, Path file, boolean outermost) throws IOException {
    ZipFile zip;
    try {
      // Names that are marked as UTF-8 are still read so, and no other name can fail.
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw UnpackedBytes.damaged();
    }
    opened.add(0, zip);
    if (zip.getEntry("xl/workbook.xml") != null) {
      return inWorkbook(label, file, zip);
    }
    var sizes = new LinkedHashMap<String, Long>();
    zip.stream()
        .filter(entry -> !entry.isDirectory() && !SYSTEM_FILE.matcher(entry.getName()).matches())
        .forEach(entry -> sizes.put(entry.getName(), entry.getSize()));
    String other =
        outermost ? otherFormat(sizes.keySet()) : "an archive inside an archive; unpack it first";
    if (other != null) {
      faults.fault(label, 0, "this is " + other);
      return List.of();
    }
    // A readme beside a table is no choice to be made.
    if (sizes.keySet().stream().anyMatch(TABLE_NAME.asMatchPredicate())) {
      sizes.keySet().removeIf(name -> !TABLE_NAME.matcher(name).matches() && !isWanted(name));
    }
    var tables = new ArrayList<TextFile>();
    long left = UnpackedBytes.limit(Files.size(file), MOST_BYTES);
    List<String> names =
        chosen(label, "file", sizes.keySet(), name -> sizes.getOrDefault(name, 0L));
    for (String name : names) {
      ZipEntry entry = zip.getEntry(name);
      long limit = Math.min(left, Math.max(entry.getSize(), 0));
      if (entry.getSize() > left) {
        throw UnpackedBytes.pastLimit(left);
      }
      left -= limit;
      TextFile.Bytes bytes =
          () -> new UnpackedBytes(zip.getInputStream(entry), limit, entry.getCrc());
      tables.addAll(inEntry(label + "[" + name + "]", name, bytes));
    }
    return tables;
  }

  private List<TextFile> inEntry(String label, String name, TextFile.Bytes bytes)
      throws IOException {
    if (!name.matches("(?i).*\\.xls[xm]")) {
      return listOf(TextFile.unpacked(label, bytes, faults));
    }
    Path copy = temporaryFile();
    try (InputStream in = new UnpackedBytes(bytes.open(), MOST_WORKBOOK_BYTES, -1);
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return inZip(label, copy, false);
  }

  private static @Nullable String otherFormat(Set<String> names) {
    if (names.contains("mimetype") && names.contains("content.xml")) {
      return "an OpenDocument file; save the sheet as .xlsx or as CSV";
    }
    if (names.contains("xl/workbook.bin")) {
      return "a binary Excel workbook; save the sheet as .xlsx or as CSV";
    }
    if (names.contains("[Content_Types].xml")) {
      return "an Office document but no workbook; save its table as CSV";
    }
    boolean hasTable = names.stream().anyMatch(TABLE_NAME.asMatchPredicate());
    return !hasTable && names.stream().anyMatch(name -> name.matches("(?i).*\\.shp"))
        ? "a zipped shapefile; export its attributes as CSV, with lat and lon or a FIPS code"
        : null;
  }

  private List<TextFile> inWorkbook(String label, Path file, ZipFile zip) throws IOException {
    long limit = UnpackedBytes.limit(Files.size(file), MOST_WORKBOOK_BYTES);
    var tables = new ArrayList<TextFile>();
    try (var workbook = new Workbook(file, zip, limit)) {
      List<String> sheets = workbook.sheetsWithRows(this::isWanted);
      for (String sheet : chosen(label, "sheet", sheets, workbook::rowsAtTop)) {
        Path text = temporaryFile();
        String name = label + "[" + sheet + "]";
        if (workbook.writeAsCsv(sheet, text)) {
          faults.warn(name, 0, "a cell that is merged over several rows counts in each of them");
        }
        tables.addAll(listOf(TextFile.unpacked(name, () -> Files.newInputStream(text), faults)));
      }
    }
    return tables;
  }

  /** The parts that the user named, or the only one. Parts may be alternatives, so never all. */
  private List<String> chosen(
      String label, String noun, Collection<String> parts, ToLongFunction<String> size) {
    partsSeen.addAll(parts);
    List<String> named = parts.stream().filter(this::isWanted).toList();
    if (!named.isEmpty() || parts.size() == 1) {
      return named.isEmpty() ? List.copyOf(parts) : named;
    }
    if (parts.isEmpty()) {
      faults.fault(label, 0, "it holds no " + noun + " with a table");
    } else {
      faults.fault(
          label,
          0,
          "it holds "
              + Text.count(parts.size(), noun)
              + "; choose with --sheet NAME:"
              + listed(parts));
      parts.stream()
          .max(Comparator.comparingLong(size))
          .ifPresent(one -> suggestions.add("--sheet", one));
    }
    return List.of();
  }

  private boolean isWanted(String part) {
    boolean any = false;
    for (NamePattern name : wanted) {
      any |= name.matches(Cells.key(part));
      any |= name.matches(Cells.key(part.substring(part.lastIndexOf('/') + 1)));
    }
    return any;
  }

  private Path temporaryFile() throws IOException {
    Path file = Files.createTempFile("doorprice-", ".tmp");
    file.toFile().deleteOnExit();
    opened.add(() -> Files.deleteIfExists(file));
    return file;
  }

  private static String listed(Collection<String> names) {
    return Labels.listed(names.stream().map(name -> new Label(name, name)).toList());
  }

  private static List<TextFile> listOf(@Nullable TextFile file) {
    return file == null ? List.of() : List.of(file);
  }
}
