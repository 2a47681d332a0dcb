package doorprice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Common slips get advice that fits them. */
class AdviceTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "quote tiny --price pine=70 --set market.min-margin=5 | market.* settings have no effect here",
        "solve tiny --set market.round-cost=5 | market.* settings have no effect here",
        "quote tiny --price pine=70,residue=30 | a --price of its own",
        "check tiny --set market.absent-chance=20% | as in 0.2 for 20 %",
        "check tiny --set seed=99999999999999999999 | to 9223372036854775807",
        "check tiny --set refinery.energy-mmbtu=9 | is tiny beside"
      })
  void onTheCommandLine(String command, String advice) {
    assertThat(Cli.run((Object[]) command.split(" ", -1)).err()).contains(advice);
  }

  @ParameterizedTest
  @CsvSource({"scenarios tiny, check", "generate --suppliers 3, negotiate"})
  void aHintQuotesItsFolder(String command, String next) {
    Path folder = temp.resolve("my market");

    Cli run =
        Cli.run(
            Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("--out", folder)).toArray());

    assertThat(run.out()).contains("doorprice " + next + " '" + folder + "'");
  }

  @Test
  void aLadderThatRunsOutOfRungsSaysSo() {
    Cli run =
        Cli.run(
            "negotiate",
            "tiny",
            "--strategy=markup",
            "--set=pricing.zones=supplier",
            "--out",
            temp);

    assertThat(run.out().replaceAll("\\s+", " ")).contains("last rung, so the ladder ran out");
  }

  @Test
  void noOtherPricesArePromisedWhereSuppliersStayAway() {
    Cli run = Cli.run("negotiate", "tiny", "--set", "market.absent-chance=1", "--out", temp);

    assertThat(run.out()).contains("With no push-back").doesNotContain("Other prices");
  }

  @Test
  void aRowOfTotalsIsNotTakenForAMisspeltSupplier() throws IOException {
    Cli.run("scenarios", "tiny", "--out", temp);
    Files.writeString(temp.resolve("supply.csv"), "Total,pine,1,5\n", StandardOpenOption.APPEND);

    assertThat(Cli.run("check", temp).err())
        .contains("row of totals, so it and any like it are left out")
        .doesNotContain("did you mean");
  }

  @Test
  void aWorkbookInPlaceOfATableIsNamed() throws IOException {
    Cli.run("scenarios", "tiny", "--out", temp);
    Files.move(temp.resolve("supply.csv"), temp.resolve("supply.xlsx"));

    assertThat(Cli.run("check", temp).err()).contains("save the sheet of supply.xlsx as CSV");
  }

  @Test
  void anImportNamesEmptyResourcesAndASiteInTheWrongHemisphere() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("in.csv"),
            "fips,resource,price,production (dt)\n45001,pine,40,7\n45001,willow,40,0\n");

    assertThat(Cli.run("import", file, "--out", temp.resolve("a")).err())
        .contains("no tons, left out: willow");
    assertThat(
            Cli.run(
                    "import",
                    file,
                    "--near",
                    "34,81",
                    "--radius",
                    "100",
                    "--out",
                    temp.resolve("b"))
                .err())
        .contains("needs a minus sign");
  }
}
