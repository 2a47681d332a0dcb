package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cli.Cli;
import doorprice.market.Bracket;
import doorprice.market.Supplier;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives, workbooks, and files that are no table. */
class ImportFormatsTest {
  private static final String TABLE = "fips,resource,price,tons\n45001,pine,40,7\n";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  @TempDir Path folder;
  private ImportFolder in;

  @BeforeEach
  void useTheFolder() {
    in = new ImportFolder(folder);
  }

  @Test
  void gzipAndAZipWithAReadmeNeedNoOption() throws IOException {
    assertThat(in.run(gzip(TABLE, 1)).json().at("/tons/pine").asDouble()).isEqualTo(7);

    Path zip =
        zip(
            "a.zip",
            Map.of("README.txt", "Hello", "data/a.csv", TABLE, "__MACOSX/data/._a.csv", "x"));
    assertThat(in.run(zip).json().at("/files/0/file").asText()).endsWith("a.zip[data/a.csv]");
  }

  @Test
  void severalTablesAreNeverAddedUnasked() throws IOException {
    Path zip = zip("a.zip", Map.of("low.csv", TABLE, "high.csv", TABLE.replace(",7", ",70")));

    Cli refusal = in.run(zip);
    assertThat(refusal.err()).contains("it holds 2 files", "  low.csv");
    assertThat(ImportFolder.follow(refusal, "high.csv").json().at("/tons/pine").asDouble())
        .isEqualTo(70);
    assertThat(in.run(zip, "--sheet=low*").json().at("/tons/pine").asDouble()).isEqualTo(7);
    assertThat(in.run(zip, "--sheet=mid").err()).contains("'mid' fits nothing");
  }

  @Test
  void aSheetIsReadAsItIsShown() throws IOException {
    String header =
        row(3, text("fips"), text("resource"), text("price"), text("tons"), text("ash"));
    String values =
        row(
            5,
            number("1013", 0),
            text("pine"),
            number("55.123000000000005", 0),
            "<c s='2'><f>500*2</f><v>1000</v></c>",
            number("1.2E-2", 1));
    Path book = workbook(row(1, text("Notes")), row(1, text("A title")) + header + values);

    Cli refusal = in.run(book);
    assertThat(refusal.err()).contains("it holds 2 sheets");
    ImportFolder.follow(refusal, "S2");
    assertThat(in.suppliers()).extracting(Supplier::id).containsExactly("01013");
    assertThat(in.brackets(0)).containsExactly(new Bracket(55.123, 1102.311311));
    assertThat(in.feedstock(0).ashMode()).isEqualTo(1.2);
  }

  @Test
  void aCellMergedOverRowsCountsForEach() throws IOException {
    String header = row(1, text("fips"), text("resource"), text("price"), text("tons"));
    String first = row(2, number("1013", 0), text("pine"), number("40", 0), number("7", 0));
    String second = row(3, "<c/>", "<c/>", number("50", 0), number("9", 0));
    String merges = "<mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='B2:B3'/></mergeCells>";

    in.run(workbook("", header + first + second + merges));
    assertThat(in.brackets(0)).containsExactly(new Bracket(40, 7), new Bracket(50, 9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#,##0.00|40000",
        "General|40000",
        "$#,##0|40000",
        "[$$-409]#,##0|40000",
        "[Red]0.0E+00|40000",
        "_(\"$\"* #,##0_);_(\"$\"* \\(#,##0\\)|40000",
        "_-* #,##0\\ _€_-|40000",
        "0*€|40000",
        "0\"*\"|40000",
        "0\" (est.)\"|40000",
        "0%|4000000 %",
        "#,##0, \"kt\"|40 kt",
        "0.00,,\"M\"|0.04  million",
        "0 \"Mg\"|40000 Mg",
        "0\\k\\g|40000 kg",
        "0 \"sacks\"|40000 sacks",
        "#,##0 [$€-407]|40000 €",
        "[$$-C09]0|40000 AUD",
        "[$$-2C0A]0|40000 ¤",
        "\"C$\"0|40000 C$",
        "yyyy|2009",
        "[$-409]d-mmm-yy|2009-07-06"
      })
  void aNumberIsReadWithWhatItsFormatShows(String format, String text) {
    assertThat(shown(format)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#,##0,", "0.0,,", "#,.0", "$#,##0,_)", ";;;", "\"n/a\""})
  void aNumberThatItsFormatScalesOrHidesIsUnclear(String format) {
    assertThat(shown(format)).startsWith(SheetText.UNCLEAR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tons|a|''|7",
        "tons|3|''|7",
        "amount (10|3|' tons)'|7000",
        "amount (kg yr|-1|)|0.007716"
      })
  void aSuperscriptIsAFootnoteUnlessItIsAnExponent(
      String before, String raised, String after, double tons) throws IOException {
    String rich =
        "<c t='inlineStr'><is><r><t>%s</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>%s</t></r><r><t>%s</t></r><rPh><t>9</t></rPh></is></c>";
    String header =
        row(
            1,
            text("fips"),
            text("resource"),
            text("price"),
            rich.formatted(before, raised, after));
    in.run(
        workbook(
            "",
            header
                + row(
                    2,
                    number("1013", 0),
                    text("pine"),
                    number("40", 0),
                    rich.formatted("7", "12", "")
                        .replace("<is>", "<is><r><rPr><strike/></rPr><t>9</t></r>"))));
    assertThat(in.brackets(0)).containsExactly(new Bracket(40, tons));
  }

  @Test
  void unclearCellsDoNoHarmWhereTheyAreNotUsed() throws IOException {
    String header =
        row(1, text("fips"), text("resource"), text("price"), text("tons"), text("value"));
    String formula = "<c><f>C2*D2</f></c>";
    String values =
        row(2, number("1013", 0), text("pine"), number("40", 0), number("7", 0), formula);
    String total =
        row(3, text("Total"), "<c/>", "<c/>", formula).replace("<row", "<row hidden='1'");
    Cli cli = in.run(workbook("", header + values + total + "<mergeCell ref='E2:E3'/>"));
    assertThat(cli.json().at("/tons/pine").asDouble()).isEqualTo(7);
    assertThat(cli.err()).contains("hidden rows are read too");
  }

  @Test
  void aHeaderAndTonsMayBeMergedWhereNothingCountsTwice() throws IOException {
    String header = row(1, text("fips"), text("Pine")) + row(2, "<c/>", text("$40"), text("$60"));
    String merges = "<mergeCell ref='A1:A2'/><mergeCell ref='B1:C1'/><mergeCell ref='C3:D3'/>";
    in.run(
        workbook("", header + row(3, number("1013", 0), number("7", 0), number("9", 0)) + merges));
    assertThat(in.rows("supply")).containsExactly("01013,pine,40,7", "01013,pine,60,9");
  }

  @Test
  void whatIsPastALimitIsRefused() throws IOException {
    assertThat(in.run(workbook("", row(1, "<c r='XFE1'><v>1</v></c>"))).err())
        .contains("[S2]:1: ", "limit of 16,384 columns");
    assertThat(in.run(workbook("", row(1, text("a".repeat(30_000)).repeat(34)))).err())
        .contains("limit of 1,000,000 characters");
    assertThat(in.run("fips,tons" + ",a".repeat(16_383)).err()).contains("limit of 16,384 columns");
    for (String cell :
        List.of(
            text("a".repeat(32_768)),
            text("<![CDATA[" + "a".repeat(2_000_000) + "]]>"),
            "<c x='" + "a".repeat(2_000_000) + "'/>")) {
      assertThat(in.run(workbook("", row(1, text("a"), cell))).err())
          .contains("limit of 32,767 characters");
    }
    assertThat(in.run(workbook("", "<v/>" + "<a>".repeat(200) + "</a>".repeat(200))).err())
        .contains("the workbook is damaged");
  }

  @Test
  void aWorkbookCannotPullInAnotherFile() throws IOException {
    Path secret = in.file("secret.txt", "hush");
    String xml =
        "<!DOCTYPE a [<!ENTITY x SYSTEM '"
            + secret.toUri()
            + "'>]><Relationships>&x;</Relationships>";
    Cli cli =
        in.run(zip("b.xlsx", Map.of("xl/workbook.xml", "<a/>", "xl/_rels/workbook.xml.rels", xml)));
    assertThat(cli.err()).contains("the workbook is damaged").doesNotContain("hush");
  }

  @Test
  void aFaultInASheetNamesItsRow() throws IOException {
    String header = row(1, text("fips"), text("resource"), text("price"), text("tons"));
    Path book =
        workbook(
            "",
            header + row(9, number("1013", 0), text("pine"), number("5", 0), "<c><f>1+1</f></c>"));

    assertThat(in.run(book).err())
        .contains("book.xlsx[S2]:9: 'tons' is a formula that was never calculated");
  }

  @Test
  void aDamagedArchiveIsNotHalfRead() throws IOException {
    Path file = gzip(TABLE, 5_000);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 20));

    assertThat(in.run(file).err()).contains("it is damaged");
    assertThat(in.run("PK\3\4 and no more").err()).contains("it is damaged");
    assertThat(in.run(zip("b.xlsx", Map.of("xl/workbook.xml", "<a"))).err())
        .contains("the workbook is damaged");
  }

  @Test
  void anArchiveStopsAtItsLimit() throws IOException {
    Cli cli = in.run(gzip("x".repeat(1 << 20), 101));

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("more than the limit of 100,000,000 bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"type\": \"FeatureCollection\", \"features\": []}|GeoJSON",
        "[{\"fips\": 45001, \"price\": 40, \"tons\": 7}]|but JSON",
        "<!DOCTYPE html><html>|a web page",
        "<?xml version=\"1.0\"?><kml>|KML",
        "%PDF-1.7|a PDF",
        "SQLite format 3|GeoPackage"
      })
  void anotherFormatIsNamed(String start, String name) {
    Cli cli = in.run(start);

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(name);
  }

  private static String shown(String format) {
    return CellFormat.of(format).shown(new BigDecimal(40_000), LocalDate.of(1899, 12, 30));
  }

  private Path gzip(String text, int times) throws IOException {
    Path file = folder.resolve("a.csv.gz");
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    }
    return file;
  }

  private Path zip(String name, Map<String, String> entries) throws IOException {
    Path file = folder.resolve(name);
    try (var out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  /** Style 1 shows a percentage, and style 2 the unit Mg. */
  private Path workbook(String firstSheet, String secondSheet) throws IOException {
    String sheet = "<worksheet><sheetData>%s</sheetData></worksheet>";
    return zip(
        "book.xlsx",
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + RELATIONS
                + "'><sheets><sheet name='S1' r:id='a'/><sheet name='S2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/><Relationship Id='b' Target='worksheets/b.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmt numFmtId='200' formatCode='0 \"Mg\"'/><cellXfs><xf numFmtId='0'/><xf numFmtId='10'/><xf numFmtId='200'/></cellXfs></styleSheet>",
            "xl/worksheets/a.xml",
            sheet.formatted(firstSheet),
            "xl/worksheets/b.xml",
            sheet.formatted(secondSheet)));
  }

  private static String row(int number, String... cells) {
    return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String number(String digits, int style) {
    return "<c s='" + style + "'><v>" + digits + "</v></c>";
  }
}
