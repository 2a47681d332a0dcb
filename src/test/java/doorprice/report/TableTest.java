package doorprice.report;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.journal.RunStatus;
import doorprice.support.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  private record Sale(String name, Double tons, Map<String, Double> prices) {}

  private static final Table<Sale> SALES =
      Table.of(
              List.of(
                  new Sale("=<b>, \"x\"", 12_000_000.25, Map.of()),
                  new Sale("Ann", null, Map.of("pine", -0.001))))
          .column("name", Sale::name)
          .column("tons", "sold, t", Unit.TONS, Sale::tons)
          .data("status", sale -> RunStatus.NO_AGREEMENT)
          .columnPerKey("price.", Unit.PRICE, Sale::prices);

  @Test
  void peopleSeeRoundedFiguresUnderHeadings() {
    var page = new HtmlPage("", "", "");
    page.table(SALES);

    assertThat(SALES.lines())
        .containsExactly(
            "  name          sold, t  price.pine",
            "  =<b>, \"x\"  12,000,000           -",
            "  Ann                 -       $0.00");
    assertThat(page.html(""))
        .contains("<td>=&lt;b&gt;, &quot;x&quot;</td><td class=\"figure\">12,000,000</td>")
        .doesNotContain("no-agreement");
  }

  @Test
  void programsGetEveryColumnAndDigit(@TempDir Path temp) {
    Csv.write(temp.resolve("sales.csv"), SALES);

    assertThat(temp.resolve("sales.csv"))
        .hasContent(
            "name,tons,status,price.pine\n\"'=<b>, \"\"x\"\"\",12000000.25,no-agreement,\nAnn,,no-agreement,-0.001");
    assertThat(Json.line(SALES))
        .endsWith(
            "{\"name\":\"Ann\",\"tons\":null,\"status\":\"no-agreement\",\"price.pine\":-0.001}]");
  }
}
