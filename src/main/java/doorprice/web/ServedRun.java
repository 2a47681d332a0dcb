package doorprice.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.campaign.StoredCampaign;
import doorprice.journal.EventLog;
import doorprice.replay.RecordedRun;
import doorprice.scenario.CampaignPlace;
import doorprice.support.BadInputException;
import doorprice.support.Io;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A recorded run that the server offers. Requests name it by its id and never by a path.
 *
 * @param path absolute, with links resolved
 * @param name as lists show it
 */
record ServedRun(Path path, String name) {

  static ServedRun at(Path folder) {
    Path path = real(folder);
    int shown = StoredCampaign.placeOf(path).isPresent() ? 2 : 1;
    return new ServedRun(
        path,
        path.subpath(Math.max(0, path.getNameCount() - shown), path.getNameCount()).toString());
  }

  /**
   * The runs at most this deep in a folder, and the seasons of such campaigns. Links are not
   * followed.
   */
  static List<ServedRun> under(Path folder, int depth) {
    var runs = new ArrayList<ServedRun>();
    if (!Files.isDirectory(folder)) {
      return runs;
    }
    Path root = real(folder);
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
            if (path.equals(root) || !RecordedRun.isRun(path)) {
              boolean goesOn =
                  path.getNameCount() - root.getNameCount() < depth
                      || StoredCampaign.isCampaign(path);
              return goesOn ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }
            runs.add(new ServedRun(path, root.relativize(path).toString()));
            return FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path path, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        };
    Io.attempt("list " + root, () -> Files.walkFileTree(root, Set.of(), depth + 2, visitor));
    return runs;
  }

  /** The same in every server, so that an address outlives a restart. */
  String id() {
    return UUID.nameUUIDFromBytes(path.toString().getBytes(UTF_8)).toString().substring(24);
  }

  /** Null unless it is a season of the campaign in its parent folder, or part of one. */
  @Nullable Integer season() {
    return StoredCampaign.placeOf(path).map(CampaignPlace::season).orElse(null);
  }

  Path parent() {
    return path.resolveSibling("");
  }

  long logBytes() {
    return path.resolve(EventLog.FILE).toFile().length();
  }

  long modifiedMillis() {
    return path.resolve(EventLog.FILE).toFile().lastModified();
  }

  /** Tells a run from a later one that was recorded in the same place. */
  long setUpMillis() {
    return path.resolve("scenario.conf").toFile().lastModified();
  }

  /** Checks first that it has no link that would lead the server to files outside it. */
  RecordedRun open() {
    if (!Files.isDirectory(path)) {
      throw RefusedRequestException.notFound("run any more");
    }
    requireNoLinksOutOf(path);
    return RecordedRun.open(path);
  }

  static void requireNoLinksOutOf(Path path) {
    try (Stream<Path> entries = Files.list(path)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        if (Files.exists(link) && !link.toRealPath().startsWith(path)) {
          throw new BadInputException(
              link + ": a link that leads out of the run's folder; put a copy in its place");
        }
      }
    } catch (IOException e) {
      throw unreadable(path);
    }
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw unreadable(folder);
    }
  }

  private static BadInputException unreadable(Path folder) {
    return new BadInputException(folder + ": cannot be read; check its permissions");
  }
}
