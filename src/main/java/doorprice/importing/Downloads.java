package doorprice.importing;

import doorprice.scenario.table.Cells;
import doorprice.scenario.table.FileFormats;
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
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  /** Takes the text of one table, and the sheet that it is from, if it is. */
  interface TableReader extends BiConsumer<@Nullable TextFile, @Nullable SheetText> {}

  Downloads(ImportContext context) {
    wanted = context.mapping().sheets().stream().map(NamePattern::new).toList();
    faults = context.faults();
    questions = context.questions();
  }

  /** Hands on the tables in a file. Records a fault if it has none, or if the user must choose. */
  void open(Path file, TableReader reader) {
    String label = file.toString();
    try {
      String head = Files.isRegularFile(file) ? head(file) : "";
      if (head.startsWith("PK\3\4")) {
        openZip(label, file, true, reader);
      } else if (head.startsWith("\037\213")) {
        reader.accept(
            TextFile.unpacked(label, () -> UnpackedBytes.ofGzip(file, MOST_BYTES), faults), null);
      } else {
        reader.accept(TextFile.of(file, MOST_BYTES, faults), null);
      }
    } catch (IOException e) {
      faults.fault(label, 0, TextFile.unreadable(e));
    }
  }

  /** Reports a --sheet that no file has. */
  void requireUsed() {
    String there =
        partsSeen.isEmpty()
            ? "no file is a workbook or a zip archive"
            : "the files have:" + Labels.listed(partsSeen);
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

  private void openZip(String label, Path file, boolean outermost, TableReader reader)
      throws IOException {
    ZipFile zip;
    try {
      // Names that are marked as UTF-8 are still read so, and no other name can fail.
      zip = ZipFile.builder().setPath(file).setCharset(StandardCharsets.ISO_8859_1).get();
    } catch (IOException e) {
      throw UnpackedBytes.damaged();
    }
    opened.add(0, zip);
    if (zip.getEntry(Workbook.MAIN_PART) != null) {
      openWorkbook(
          label, new Workbook(zip, UnpackedBytes.limit(file, MOST_WORKBOOK_BYTES)), reader);
      return;
    }
    Set<String> names =
        Collections.list(zip.getEntries()).stream()
            .map(ZipEntry::getName)
            .filter(name -> !name.endsWith("/") && !SYSTEM_FILE.matcher(name).matches())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    String other =
        outermost ? FileFormats.ofArchive(names) : "an archive inside an archive; unpack it first";
    boolean hasTable = names.stream().anyMatch(TABLE_NAME.asMatchPredicate());
    if (other != null && !(outermost && hasTable)) {
      faults.fault(label, 0, "this is " + other);
      return;
    }
    // A readme beside a table is no choice to be made.
    names.removeIf(name -> hasTable && !TABLE_NAME.matcher(name).matches() && !isWanted(name));

    long left = UnpackedBytes.limit(file, MOST_BYTES);
    for (String name : chosen(label, "file", names)) {
      ZipArchiveEntry entry = zip.getEntry(name);
      long limit = left;
      left -= entry.getSize();
      String inner = label + "[" + name + "]";
      if (name.matches("(?i).*\\.xls[xm]")) {
        Path copy = temporaryFile();
        try (InputStream in = UnpackedBytes.of(zip, entry, Math.min(limit, MOST_WORKBOOK_BYTES));
            OutputStream out = Files.newOutputStream(copy)) {
          in.transferTo(out);
        }
        openZip(inner, copy, false, reader);
      } else {
        reader.accept(
            TextFile.unpacked(inner, () -> UnpackedBytes.of(zip, entry, limit), faults), null);
      }
    }
  }

  private void openWorkbook(String label, Workbook workbook, TableReader reader)
      throws IOException {
    for (String name : chosen(label, "sheet", workbook.sheetsWithValues(this::isWanted))) {
      var sheet = new SheetText(workbook, name);
      reader.accept(sheet.writtenTo(temporaryFile(), label + "[" + name + "]", faults), sheet);
    }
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
      questions.ask(label, 0, question + Labels.listed(parts), "--sheet", Questions.BLANK);
    }
    return List.of();
  }

  private boolean isWanted(String part) {
    boolean byName = NamePattern.anyMatches(wanted, Cells.key(part.replaceFirst(".*/", "")));
    return NamePattern.anyMatches(wanted, Cells.key(part)) || byName;
  }

  private Path temporaryFile() throws IOException {
    Path file = Files.createTempFile("doorprice-", ".tmp");
    file.toFile().deleteOnExit();
    opened.add(() -> Files.deleteIfExists(file));
    return file;
  }
}
