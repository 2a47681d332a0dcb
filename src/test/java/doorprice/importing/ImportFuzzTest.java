package doorprice.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import doorprice.cli.Cli;
import doorprice.scenario.table.Cells;
import doorprice.support.Fuzz;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.file.PathUtils;

/** Any filter, format or table gives a value or a clear error. */
class ImportFuzzTest {
  private Path folder;
  private ImportFolder in;

  @BeforeProperty
  void makeAFolder() throws IOException {
    folder = Files.createTempDirectory("import");
    in = new ImportFolder(folder);
  }

  @AfterProperty
  void removeIt() throws IOException {
    PathUtils.deleteDirectory(folder);
  }

  @Property(seed = "1", tries = 1_000)
  void aStarStandsForAnything(@ForAll("names") String pattern, @ForAll("names") String name) {
    String key = Cells.key(name);
    assertThat(new NamePattern(pattern).matches(key))
        .isEqualTo(key.matches(pattern.replace("*", ".*")));
  }

  @Example
  void manyStarsDoNotHang() {
    Fuzz.givesAValueOrAClearError(
        () ->
            assertThat(new NamePattern("*a".repeat(50) + "b").matches("a".repeat(200))).isFalse());
  }

  @Property(seed = "2", tries = 1_000)
  void anyFormatShowsSomething(@ForAll("formats") String format, @ForAll double number) {
    Fuzz.givesAValueOrAClearError(
        () ->
            assertThat(CellFormat.of(format).shown(BigDecimal.valueOf(number), LocalDate.EPOCH))
                .isNotBlank());
  }

  @Property(seed = "3", tries = 200)
  void anyOptionIsUsedOrRefused(@ForAll("options") String option, @ForAll("values") String value) {
    endsWell(
        "county,state,resource,year,price,tons\nAiken,SC,pine,2030,40,7\n", option + "=" + value);
  }

  @Property(seed = "4", tries = 200)
  void anyTableIsAccountedForOrRefused(
      @ForAll("units") String price,
      @ForAll("units") String tons,
      @ForAll("cells") String cell,
      @ForAll("units") String unit) {
    String table = "fips,resource,price %s,tons %s,unit\n45001,pine,40,7,\n45003,pine,50,%s,%s\n";
    endsWell(table.formatted(price, tons, cell, unit), "--skip-unknown");
  }

  private void endsWell(String table, String option) {
    Fuzz.givesAValueOrAClearError(
        () -> {
          Cli cli = in.run(table, option);
          assertThat(cli.exit()).as(cli.err()).isIn(0, 2);
          if (cli.exit() == 0) {
            JsonNode report = cli.json();
            long leftOut =
                report.get("left_out").findValues("rows").stream()
                    .mapToLong(JsonNode::asLong)
                    .sum();
            assertThat(report.at("/kept/rows").asLong() + leftOut)
                .isEqualTo(report.at("/files/0/rows").asLong());
          } else {
            assertThat(cli.err()).contains("error: ").doesNotContain("Exception");
            assertThat(in.out()).doesNotExist();
          }
        });
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings().withChars("ab*").ofMaxLength(7);
  }

  @Provide
  Arbitrary<String> formats() {
    return Fuzz.texts("0~#~,~.~%~;~\"~\\~_~*~[~]~[$~$~-~409~€~y~d~M~k~E+~General~@~ ");
  }

  @Provide
  Arbitrary<String> options() {
    return Arbitraries.of(
        "--state --resource --year --scenario --sheet --near --wide --column --resource-columns --resource-name --unit --price-unit --heat-unit --moisture --heat --feedstock"
            .split(" ", -1));
  }

  @Provide
  Arbitrary<String> values() {
    return Fuzz.texts(
        "*~=~,~.~-~1~45~2030~pine~SC~tons~{price}~{resource}~\\E~(~$~/~%~MJ/kg~green~ ");
  }

  @Provide
  Arbitrary<String> units() {
    return Fuzz.texts("(~)~ ~$~/~dt~tonnes~thousand~wet~acres")
        .filter(text -> !text.matches("(?s).*[\\p{Cntrl}\\p{Cs}\",].*"));
  }

  @Provide
  Arbitrary<String> cells() {
    return Arbitraries.of("9", "0", "", "-1", "(D)", "1e400", "2 Mg", "5%", "n/a", "\"1,200\"");
  }
}
