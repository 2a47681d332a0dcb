package doorprice.study;

import doorprice.campaign.StoredCampaign;
import doorprice.journal.EventLog;
import doorprice.scenario.Scenarios;
import doorprice.support.Io;
import doorprice.support.MadeBy;
import doorprice.support.PartialFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The folders of runs, campaigns and scenarios. */
final class Folders {
  private Folders() {}

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** Deletes the folder and all in it, if it is there. It follows no link. */
  static void delete(Path folder) throws IOException {
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      for (Path file : list(folder)) {
        delete(file);
      }
    }
    Files.deleteIfExists(folder);
  }

  /** Deletes an earlier attempt at a game, and nothing that a user has put beside it. */
  static void deleteRunFiles(Path folder) {
    var names =
        new ArrayList<>(
            List.of(
                StoredStudy.OUTCOME,
                EventLog.SUMMARY_FILE,
                EventLog.FILE,
                MadeBy.FILE,
                StoredCampaign.FILE));
    names.addAll(Scenarios.fileNames());
    StoredCampaign.placesIn(folder).stream()
        .map(place -> StoredCampaign.runFolder(folder, place))
        .filter(run -> Files.isDirectory(run, LinkOption.NOFOLLOW_LINKS))
        .forEach(Folders::deleteRunFiles);
    try {
      for (String name : names) {
        Files.deleteIfExists(folder.resolve(name));
        Files.deleteIfExists(folder.resolve(name + PartialFile.SUFFIX));
      }
    } catch (IOException e) {
      throw Io.cannot("empty " + folder, e);
    }
  }
}
