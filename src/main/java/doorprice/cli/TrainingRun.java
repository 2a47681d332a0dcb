package doorprice.cli;

import doorprice.support.ExitStatus;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/**
 * Runs the common commands briefly in the working directory, so that Java can list the classes that
 * they load. The Unix launchers make an archive from that list: see src/dist/class-archive.sh.
 */
final class TrainingRun {
  // The recorded run of tiny is also a scenario on disk, with a samples.csv.
  private static final List<String> COMMANDS =
      List.of(
          "negotiate south-carolina --set equilibrium.work-limit=50",
          "negotiate tiny --policy explorer --json --out run",
          "negotiate run --policy shadow-price --set risk.method=exact",
          "solve run",
          "brief run --out brief",
          "quote run --price pine=70 --price residue=30",
          "check run",
          "logs run",
          "logs run ledger --by supplier --sort profit",
          "--help");

  private TrainingRun() {}

  /** Exits with the status of the first command that fails. */
  public static void main(String[] args) {
    CommandLogging.enable();
    var nowhere = new PrintWriter(Writer.nullWriter());
    for (String command : COMMANDS) {
      int status = Main.run(nowhere, nowhere, command.split(" "));
      if (status != ExitStatus.DONE) {
        System.exit(status);
      }
    }
    System.exit(ExitStatus.DONE);
  }
}
