package doorprice.scenario.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Splitting unquoted lines directly must give the rows and line numbers of the CSV parser. */
class RowReaderTest {
  private static final String CHARACTERS = "aa11,,;\t \n\n\r\u00a0\u2003\u001c\ufffe\\#";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(chars = {',', '\t'})
  void readsRandomTextAsTheParserDoes(char separator) throws IOException {
    var random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      String characters = CHARACTERS + (trial % 2 == 0 ? "" : "\"");
      var text = new StringBuilder();
      random
          .ints(random.nextInt(40), 0, characters.length())
          .forEach(place -> text.append(characters.charAt(place)));

      assertThat(rows(text.toString(), separator)).isEqualTo(parsed(text.toString(), separator));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\r\nb,c\r\nd", "\rb", ",\"b\nc\"\nd\n", ",b\n\"c"})
  void readsAcrossTheEndOfItsBuffer(String ending) throws IOException {
    for (int gap = -3; gap <= 5; gap++) {
      for (String firstLine : List.of("", "x\n")) {
        String text = firstLine + "a".repeat(UnquotedLines.BUFFER_CHARS - gap) + ending;

        assertThat(rows(text, ',')).isEqualTo(parsed(text, ','));
      }
    }
  }

  private List<String> rows(String text, char separator) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), text);
    var rows = new ArrayList<String>();
    try (var reader = new RowReader(TextFile.bundled("table", file.toUri().toURL()), separator)) {
      try {
        for (String[] cells = reader.next(); cells != null; cells = reader.next()) {
          rows.add(reader.line() + ": " + String.join("|", cells));
        }
      } catch (RowReader.Broken e) {
        rows.add(reader.line() + " is broken");
      }
    }
    return rows;
  }

  private static List<String> parsed(String text, char separator) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    var rows = new ArrayList<String>();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (var record : parser) {
        List<String> cells = record.stream().map(Cells::clean).toList();
        if (!String.join("", cells).isEmpty()) {
          rows.add(line + ": " + String.join("|", cells));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      rows.add(line + " is broken");
    }
    return rows;
  }
}
