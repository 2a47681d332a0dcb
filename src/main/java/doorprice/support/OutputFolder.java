package doorprice.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A folder while its one writer holds it. The writer locks a hidden file in it, which is also its
 * {@link FolderJournal}. That file stays behind only with unfinished work, which the next command
 * of the same kind replaces.
 */
public final class OutputFolder implements AutoCloseable {
  static final String LOCK_FILE = ".doorprice-lock";

  // By their real paths. Whatever writes a file need not know who claimed its folder.
  private static final Map<Path, FolderJournal> CLAIMED = new ConcurrentHashMap<>();

  private final Path path;
  private final Path realPath;
  private final List<Path> madeFolders;
  private final LockedFile lock;
  private final FolderJournal journal;
  private boolean finished;
  private boolean closed;

  private OutputFolder(Path path, List<Path> madeFolders, LockedFile lock) throws IOException {
    this.path = path;
    this.madeFolders = madeFolders;
    this.lock = lock;
    realPath = LockedFile.realFolderOf(lock.path());
    journal = new FolderJournal(lock.channel());
  }

  /**
   * Takes a folder that is new, is empty, or holds only unfinished work of the same kind, which is
   * deleted. Any other folder is refused, and left as it is.
   *
   * @param lastFile the file that is written last. It tells the kind of work, and that it is whole
   */
  public static OutputFolder claim(Path path, String lastFile) {
    refuseIfFinished(path);
    OutputFolder folder = hold(path);
    boolean claimed = false;
    try {
      folder.begin(lastFile);
      claimed = true;
      return folder;
    } catch (IOException e) {
      throw SafeFiles.cannotCreate(path, e);
    } finally {
      if (!claimed) {
        folder.close();
      }
    }
  }

  /** Takes a folder with all that it holds, to add to it. */
  public static OutputFolder hold(Path path) {
    try {
      SystemLocale.requireReachable(path);
      List<Path> missing =
          Stream.iterate(path, folder -> folder != null && Files.notExists(folder), Path::getParent)
              .toList();
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      LockedFile lock = LockedFile.tryOpen(path.resolve(LOCK_FILE));
      if (lock == null) {
        throw new BadInputException(
            path + ": another doorprice is working in this folder; wait for it, or name a new one");
      }
      try {
        return new OutputFolder(path, missing, lock);
      } catch (IOException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw SafeFiles.cannotCreate(path, e);
    }
  }

  /** Refuses, without writing, a folder that has files and no unfinished work. */
  public static void refuseIfFinished(Path path) {
    try {
      if (Files.isDirectory(path)
          && !filesIn(path).isEmpty()
          && !Files.exists(path.resolve(LOCK_FILE))) {
        throw notEmpty(path, "");
      }
    } catch (IOException e) {
      throw SafeFiles.cannotCreate(path, e);
    }
  }

  private void begin(String lastFile) throws IOException {
    List<Path> files = filesIn(path);
    if (!files.isEmpty() && (!journal.lastFile().equals(lastFile) || isWhole())) {
      throw notEmpty(path, "");
    }
    for (Path file : files) {
      if (!journal.lists(file)) {
        throw notEmpty(
            path, " (" + file.getFileName() + " was added or edited after its command stopped)");
      }
    }
    deleteOwnFiles();
    journal.begin(lastFile);
    CLAIMED.put(realPath, journal);
  }

  private static BadInputException notEmpty(Path path, String detail) {
    return new BadInputException(
        path
            + ": the folder is not empty"
            + detail
            + ", and nothing is overwritten; name a new one");
  }

  /** Notes a file that is about to be created and written in place, if its folder is claimed. */
  public static void noteGrowing(Path file) throws IOException {
    FolderJournal journal = CLAIMED.get(LockedFile.realFolderOf(file));
    if (journal != null) {
      journal.noteGrowing(file);
    }
  }

  /** The same, for a whole file that is about to get its name. */
  static void noteWhole(Path file, long checksum) throws IOException {
    FolderJournal journal = CLAIMED.get(LockedFile.realFolderOf(file));
    if (journal != null) {
      journal.noteWhole(file, checksum);
    }
  }

  public Path path() {
    return path;
  }

  /** Declares the work whole even without its last file. */
  public synchronized void finish() {
    finished = true;
  }

  /** Deletes the work unless it is whole, and lets go. */
  public synchronized void discardUnfinished() {
    try {
      if (!closed && !isWhole()) {
        deleteOwnFiles();
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    } finally {
      close();
    }
  }

  /** Lets go. A folder that was made for nothing goes too. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    CLAIMED.remove(realPath, journal);
    try (lock) {
      if (isWhole() || !Files.isDirectory(path) || ownFiles().isEmpty()) {
        Files.deleteIfExists(lock.path());
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    deleteEmptyMadeFolders();
  }

  private void deleteEmptyMadeFolders() {
    for (Path folder : madeFolders) {
      // This fails, as it should, on a folder that holds the work or someone else's.
      if (!folder.toFile().delete()) {
        return;
      }
    }
  }

  private boolean isWhole() {
    return finished || new File(realPath.toFile(), journal.lastFile()).isFile();
  }

  private void deleteOwnFiles() throws IOException {
    for (Path file : ownFiles()) {
      Files.delete(file);
    }
  }

  private List<Path> ownFiles() throws IOException {
    var own = new ArrayList<Path>();
    for (Path file : filesIn(path)) {
      if (journal.lists(file)) {
        own.add(file);
      }
    }
    return own;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !entry.endsWith(LOCK_FILE)).sorted().toList();
    }
  }

  private UncheckedIOException cannotWrite(IOException cause) {
    return Io.cannot("write in " + path, cause);
  }
}
