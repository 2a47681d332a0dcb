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
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Opens the tables in the user's files: plain text, gzip, zip archives and workbooks. */
final class Downloads implements AutoCloseable {
  private static final long MOST_BYTES = 20_000_000_000L;
  private static final long MOST_WORKBOOK_BYTES = 2_000_000_000;
  private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|tab|psv|xls[xm])");
  private static final Pattern SYSTEM_FILE = Pattern.compile("(.*/)?(__MACOSX/.*|[.~][^/]*)");

  private final List<NamePattern> wanted;
  private final InputFaults faults;
  private final Questions questions;
  private final List<Closeable> opened = new ArrayList<>();
  private final Set<String> partsSeen = new LinkedHashSet<>();

  /** The text of one table, and the sheet that it is from, if it is. */
  record Download(TextFile text, @Nullable SheetText sheet) {}

  Downloads(ImportContext context) {
    wanted = context.mapping().sheets().stream().map(NamePattern::new).toList();
    faults = context.faults();
    questions = context.questions();
  }

  /** The tables in a file; none, with a fault, if it has none or the user must choose. */
  List<Download> open(Path file) {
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

  private List<Download> inZip(String label, Path file, boolean outermost) throws IOException {
    ZipFile zip;
    try {
      // Names that are marked as UTF-8 are still read so, and no other name can fail.
      zip = ZipFile.builder().setPath(file).setCharset(StandardCharsets.ISO_8859_1).get();
    } catch (IOException e) {
      throw UnpackedBytes.damaged();
    }
    opened.add(0, zip);
    if (zip.getEntry(Workbook.MAIN_PART) != null) {
      return inWorkbook(label, file, zip);
    }
    Set<String> names =
        Collections.list(zip.getEntries()).stream()
            .map(ZipEntry::getName)
            .filter(name -> !name.endsWith("/") && !SYSTEM_FILE.matcher(name).matches())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    String other = outermost ? otherFormat(names) : "an archive inside an archive; unpack it first";
    if (other != null) {
      faults.fault(label, 0, "this is " + other);
      return List.of();
    }
    // A readme beside a table is no choice to be made.
    if (names.stream().anyMatch(TABLE_NAME.asMatchPredicate())) {
      names.removeIf(name -> !TABLE_NAME.matcher(name).matches() && !isWanted(name));
    }
    var tables = new ArrayList<Download>();
    long left = UnpackedBytes.limit(Files.size(file), MOST_BYTES);
    for (String name : chosen(label, "file", names)) {
      ZipArchiveEntry entry = zip.getEntry(name);
      long limit = left;
      left -= entry.getSize();
      tables.addAll(
          inEntry(label + "[" + name + "]", name, () -> UnpackedBytes.of(zip, entry, limit)));
    }
    return tables;
  }

  private List<Download> inEntry(String label, String name, TextFile.Bytes bytes)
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

  private List<Download> inWorkbook(String label, Path file, ZipFile zip) throws IOException {
    long limit = UnpackedBytes.limit(Files.size(file), MOST_WORKBOOK_BYTES);
    var tables = new ArrayList<Download>();
    var workbook = new Workbook(zip, limit);
    for (String sheet : chosen(label, "sheet", workbook.sheetsWithValues(this::isWanted))) {
      Path csv = temporaryFile();
      String name = label + "[" + sheet + "]";
      var shown = new SheetText(workbook);
      try {
        shown.write(sheet, csv, limit);
      } catch (IOException e) {
        faults.fault(name, shown.row(), TextFile.unreadable(e));
        continue;
      }
      if (shown.hiddenRows() > 0) {
        faults.warn(name, 0, "hidden rows are read too; it has " + Text.whole(shown.hiddenRows()));
      }
      TextFile text = TextFile.unpacked(name, () -> Files.newInputStream(csv), faults);
      if (text != null) {
        tables.add(new Download(text, shown));
      }
    }
    return tables;
  }

  /** The parts that the user named, or the only one. Parts may be alternatives, so never all. */
  private List<String> chosen(String label, String noun, Collection<String> parts) {
    partsSeen.addAll(parts);
    List<String> named = parts.stream().filter(this::isWanted).toList();
    if (!named.isEmpty() || parts.size() == 1) {
      return named.isEmpty() ? List.copyOf(parts) : named;
    }
    if (parts.isEmpty()) {
      faults.fault(label, 0, "it holds no " + noun + " with a table");
    } else {
      String question =
          "it holds " + Text.count(parts.size(), noun) + "; choose with --sheet NAME:";
      questions.ask(label, 0, question + listed(parts), "--sheet", Questions.BLANK);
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

  private static List<Download> listOf(@Nullable TextFile file) {
    return file == null ? List.of() : List.of(new Download(file, null));
  }
}
