package doorprice.testing;

import doorprice.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Small markets with rivals. */
public final class RivalFixtures {
  private RivalFixtures() {}

  /**
   * The scenario tiny with a backup price, the miles to a mill, and these settings from line 10 on.
   */
  public static Path tiny(Path folder, String settings) throws IOException {
    Scenarios.copyBundled("tiny", folder);
    Files.writeString(
        folder.resolve("suppliers.csv"),
        "supplier,name,miles,miles_mill\nA,Alder,50,150\nB,Birch,100,100\nC,Cedar,150,50\n");
    Files.writeString(
        folder.resolve("scenario.conf"),
        "refinery.backup-price = 12\n" + settings,
        StandardOpenOption.APPEND);
    return folder;
  }
}
