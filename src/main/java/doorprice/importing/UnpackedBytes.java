package doorprice.importing;

import doorprice.support.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** What comes out of an archive, up to a limit, since a small archive can unpack without end. */
final class UnpackedBytes extends CheckedInputStream {
  /** How many times larger than its archive a file may be, once it is past {@link #SMALL_BYTES}. */
  private static final int UNPACKING_RATIO = 200;

  private static final long SMALL_BYTES = 100_000_000;

  private final long limit;
  private final long checksum;
  private long count;

  /** A checksum of -1 is not checked. */
  private UnpackedBytes(InputStream unpacking, long limit, long checksum) {
    super(unpacking, new CRC32());
    this.limit = limit;
    this.checksum = checksum;
  }

  /** A file in a zip archive. The size that it declares may be false, so it is held to that too. */
  static UnpackedBytes of(ZipFile zip, ZipArchiveEntry entry, long limit) throws IOException {
    if (entry.getSize() > limit) {
      throw pastLimit(limit);
    }
    if (!zip.canReadEntryData(entry)) {
      throw damaged();
    }
    return new UnpackedBytes(zip.getInputStream(entry), entry.getSize(), entry.getCrc());
  }

  static UnpackedBytes ofGzip(Path file, long most) throws IOException {
    InputStream packed = Files.newInputStream(file);
    try {
      return new UnpackedBytes(new GZIPInputStream(packed, 1 << 16), limit(file, most), -1);
    } catch (IOException e) {
      packed.close();
      throw damaged();
    }
  }

  /** The most that an archive of this size may unpack to. */
  static long limit(Path archive, long most) throws IOException {
    return Math.min(most, Math.max(SMALL_BYTES, Files.size(archive) * UNPACKING_RATIO));
  }

  static IOException pastLimit(long limit) {
    return new IOException(
        "it unpacks to more than the limit of "
            + Text.whole((double) limit)
            + " bytes for an archive of its size; if it is sound, unpack it yourself and import a CSV file");
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read;
    try {
      read = super.read(buffer, offset, length);
    } catch (IOException | IllegalArgumentException | IllegalStateException e) {
      throw damaged();
    }
    if (read < 0 && checksum >= 0 && checksum != getChecksum().getValue()) {
      throw damaged();
    }
    count += Math.max(read, 0);
    if (count > limit) {
      throw pastLimit(limit);
    }
    return read;
  }

  static IOException damaged() {
    return new IOException("it is damaged, cut short or has a password; download it again");
  }
}
