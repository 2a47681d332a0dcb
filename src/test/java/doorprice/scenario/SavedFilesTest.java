package doorprice.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import doorprice.cli.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the clean files' scenario, or a fault that says why not. */
class SavedFilesTest {
  @TempDir Path folder;
  private Sandbox sandbox;
  private Scenario clean;

  @BeforeEach
  void readCleanFiles() {
    sandbox = Sandbox.in(folder);
    clean = sandbox.read();
  }

  static Stream<Named<UnaryOperator<String>>> savings() {
    return Stream.of(
        named("semicolons, decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        named("tabs", text -> text.replace(',', '\t')),
        named("CRLF", text -> text.replace("\n", "\r\n")),
        named("CR", text -> text.replace('\n', '\r')),
        named("a title", text -> "Survey of 2024, \"final\"\nsupplier notes,,\n,,\n" + text),
        named("Excel's sep line", text -> "sep=;\n" + text.replace(',', ';')),
        named("empty rows", text -> text.replace("\n", "\n\n , ,\n")),
        named("padding", text -> text.replace(",", " , \u00a0")),
        named("quotes", text -> eachRow(text, row -> '"' + row.replace(",", "\",\"") + '"')),
        named("an extra column", text -> eachRow(text, row -> "remark," + row + ",")),
        named("reversed columns", text -> eachRow(text, SavedFilesTest::reversed)),
        named("a header in capitals", SavedFilesTest::shoutedHeader),
        named("a second header", text -> text + text.lines().findFirst().orElseThrow()),
        named("no leading zeros", text -> text.replace("04003", "4003")));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void anyOneTableMayBeSavedWith(UnaryOperator<String> saving) {
    for (String table : Sandbox.TABLES) {
      assertThat(Sandbox.in(folder).edit(table, saving).read()).as(table).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void everyFileMayBeEncodedAs(String charset, boolean marked) {
    for (String file :
        Stream.concat(Sandbox.TABLES.stream(), Stream.of("scenario.conf")).toList()) {
      String text = (marked ? "\uFEFF" : "") + sandbox.text(file).replace("\n", "\r\n");
      sandbox.put(file, text, Charset.forName(charset));
    }
    assertThat(sandbox.read()).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,,,16349.5",
        "TOTAL,pine,,15499.5",
        ",Sum,187.5,16349.5",
        "35013,All,,14299.5"
      })
  void aRowOfTotalsIsLeftOutWithAWarning(String row) {
    Scenario read = sandbox.edit("supply.csv", text -> text + row).read();

    assertThat(read).isEqualTo(clean);
    assertThat(read.warnings()).anyMatch(text -> text.matches(".*supply.csv:6: .*row of totals.*"));
  }

  @Test
  void aRowOfMeansIsNoSampleButASampleOrASupplierMayBeNamedSo() {
    assertThat(sandbox.edit("samples.csv", text -> text + "Mean,,,0.8,15.4").read())
        .isEqualTo(clean);

    sandbox.replace("samples.csv", "\n10,", "\nmean,");
    List.of("suppliers.csv", "supply.csv", "samples.csv")
        .forEach(file -> sandbox.replace(file, "35013", "Total"));
    Scenario read = sandbox.read();
    assertThat(read.samples().count()).isEqualTo(2);
    assertThat(read.market().curves()).containsExactlyInAnyOrderElementsOf(clean.market().curves());
  }

  @ParameterizedTest
  @ValueSource(strings = {"supply.csv", "samples.csv"})
  void aNameInAnotherCaseMatchesWithAWarning(String file) {
    Scenario read = sandbox.replace(file, "bark", "BARK").read();

    assertThat(read).isEqualTo(clean);
    assertThat(read.warnings())
        .anyMatch(text -> text.contains(file + ":3: feedstock 'BARK' is taken as 'bark'"));
  }

  @Test
  void aNameThatTwoIdsMatchIsRefused() {
    sandbox.edit("feedstocks.csv", text -> text + "Bark,1,1,1,15,17,0.75,20,3,20,0.05\n");

    assertThat(sandbox.replace("supply.csv", "bark", "BARK").faults())
        .anyMatch(
            fault -> fault.startsWith("supply.csv:3: feedstock 'BARK' is not in feedstocks.csv"));
  }

  @Test
  void checkNamesTheColumnsThatWereNotUsed() {
    assertThat(Cli.run("check", folder).out()).doesNotContain("not used");

    sandbox.edit(
        "feedstocks.csv",
        text -> eachRow(text, row -> row + (row.startsWith("feedstock") ? ",chlorine" : ",0.02")));
    sandbox.edit(
        "supply.csv",
        text ->
            eachRow(
                text,
                row -> row + (row.startsWith("supplier") ? ",unit,source" : ",dry tons,survey")));

    assertThat(Cli.run("check", folder).out())
        .contains("Columns of feedstocks.csv that were not used: chlorine");
    assertThat(Cli.run("check", folder, "--json").json().get("unused_columns"))
        .hasToString("{\"feedstocks.csv\":[\"chlorine\"],\"supply.csv\":[\"source\"]}");
  }

  @Test
  void aStrayByteInUtf8IsNamed() {
    String utf8 = new String(sandbox.text("suppliers.csv").getBytes(UTF_8), ISO_8859_1);
    sandbox.put("suppliers.csv", utf8.replace("Cochise", "Cochisé"), ISO_8859_1);

    assertThat(sandbox.faults()).singleElement().asString().startsWith("suppliers.csv:3: ");
  }

  @Test
  void fileNamesMayBeInAnyCase() throws IOException {
    Files.move(folder.resolve("samples.csv"), folder.resolve("Samples.CSV"));

    assertThat(sandbox.read()).isEqualTo(clean);
  }

  @Test
  void numbersMayHaveDollarsSeparatorsAndPercents() {
    sandbox
        .replace("supply.csv", "price,tons", "Price ($/ton),Tons [dry]")
        .replace("supply.csv", "50,3413", "$50.00,\"3,413\"")
        .replace("supply.csv", "62.5,10886.5", "$ 62.50,10 886.5")
        .replace("supply.csv", "1200", "1.2E+03")
        .replace("feedstocks.csv", "0.75,1.13", "0.75%,1.13 %")
        .replace("feedstocks.csv", "0.75,12.85", "75%,12.85");

    assertThat(sandbox.read()).isEqualTo(clean);
  }

  @Test
  void aLaterNumberSettlesAnAmbiguousOne() {
    sandbox.edit("supply.csv", text -> text.replace(',', ';').replace('.', ','));

    assertThat(sandbox.replace("supply.csv", "3413", "3.413").read()).isEqualTo(clean);
  }

  @Test
  void anAmbiguousNumberStopsUnlessAFileSavedAlikeSettlesIt() {
    sandbox.put("supply.csv", "supplier;feedstock;price;tons\n35013;pine;50;3.413\n");
    assertThat(sandbox.faults())
        .singleElement()
        .asString()
        .startsWith("supply.csv:2: tons '3.413' is ambiguous: it may be 3.413 or 3413");

    sandbox.edit("feedstocks.csv", text -> text.replace(',', ';').replace('.', ','));
    assertThat(sandbox.read().market().maxTons()).containsExactly(3413);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3413|3,413|supply.csv:2: the cell '413' is beyond the header's 4 columns",
        "3413|\"34,13\"|supply.csv:4: price '62.5' and '34,13' on line 2 have different",
        "3413|\"3413|supply.csv:2: a quotation mark here is not closed",
        ",50,|,€50,|supply.csv:2: price is given as '€', which cannot be converted without an exchange",
        ",tons|,tons (sacks)|supply.csv:1: no column is named tons",
        ",tons|,tons,Tons|supply.csv:1: two columns are named tons"
      })
  void whatCouldBeMisreadStops(String old, String with, String fault) {
    assertThat(sandbox.replace("supply.csv", old, with).faults().get(0)).startsWith(fault);
  }

  @Test
  void aNumberThatSpillsIntoAnUnusedColumnStops() {
    sandbox.put("supply.csv", "supplier,feedstock,price,tons,notes\n35013,pine,50,3,413,\n");

    assertThat(sandbox.faults()).singleElement().asString().contains("tons may be '3,413'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleDoesNotMatter(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Sandbox.TABLES.forEach(table -> sandbox.edit(table, SavedFilesTest::shoutedHeader));
      Scenarios.write(sandbox.read(), folder.resolve("out"));
      assertThat(new Sandbox(folder.resolve("out")).read()).isEqualTo(clean);
    } finally {
      Locale.setDefault(before);
    }
  }

  private static String eachRow(String text, UnaryOperator<String> change) {
    return text.lines().map(change).collect(Collectors.joining("\n"));
  }

  private static String reversed(String row) {
    var cells = new ArrayList<>(List.of(row.split(",")));
    Collections.reverse(cells);
    return String.join(",", cells);
  }

  private static String shoutedHeader(String text) {
    int end = text.indexOf('\n');
    return text.substring(0, end).toUpperCase(Locale.ROOT).replace('_', ' ') + text.substring(end);
  }
}
