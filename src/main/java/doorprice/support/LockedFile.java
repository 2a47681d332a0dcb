package doorprice.support;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An open file that one thread of one process holds at a time. Its holder may rename or delete it.
 * The system lets go when the process ends, however it ends.
 */
final class LockedFile implements Closeable {
  // Closing any handle of a file drops the process's lock, so a second thread must not open it.
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path path;
  private @Nullable FileChannel channel;
  private @Nullable FileChannel reopened;
  private boolean closed;

  private LockedFile(Path path) {
    this.path = path;
  }

  /** Opens or creates the file; null if someone else holds it. */
  static @Nullable LockedFile tryOpen(Path file) throws IOException {
    Path path = realFolderOf(file).resolve(file.getFileName());
    if (!HELD_HERE.add(path)) {
      return null;
    }
    var locked = new LockedFile(path);
    boolean held = false;
    try {
      held = locked.lock();
      return held ? locked : null;
    } finally {
      if (!held) {
        locked.close();
      }
    }
  }

  /** The one name of a file's folder, whatever links lead to it. */
  static Path realFolderOf(Path file) throws IOException {
    return file.toAbsolutePath().resolveSibling(".").toRealPath();
  }

  private boolean lock() throws IOException {
    boolean created = true;
    try {
      channel = FileChannel.open(path, CREATE_NEW, READ, WRITE);
    } catch (FileAlreadyExistsException e) {
      created = false;
      channel = openExisting();
    }
    try {
      return channel != null && tryLock(channel) && stillHasItsName();
    } catch (OverlappingFileLockException heldUnderAnotherName) {
      return false;
    } catch (IOException noLocks) {
      // Some network drives have no locks. Only the file's maker can then be sure that it is alone.
      if (created) {
        return true;
      }
      throw noLocks;
    }
  }

  /** The last holder may have renamed or deleted the file between its opening and its locking. */
  private boolean stillHasItsName() throws IOException {
    reopened = openExisting();
    try {
      if (reopened != null) {
        tryLock(reopened);
      }
      return false;
    } catch (OverlappingFileLockException sameFile) {
      return true;
    }
  }

  private @Nullable FileChannel openExisting() throws IOException {
    try {
      return FileChannel.open(path, READ, WRITE, NOFOLLOW_LINKS);
    } catch (NoSuchFileException gone) {
      return null;
    }
  }

  private static boolean tryLock(FileChannel file) throws IOException {
    // A range past any content, so that others can still read where locks are mandatory.
    return file.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
  }

  Path path() {
    return path;
  }

  /** The only handle through which this process may read or write the file. */
  FileChannel channel() {
    return Objects.requireNonNull(channel);
  }

  @Override
  public synchronized void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      for (FileChannel handle : Arrays.asList(channel, reopened)) {
        if (handle != null) {
          handle.close();
        }
      }
    } finally {
      HELD_HERE.remove(path);
    }
  }
}
