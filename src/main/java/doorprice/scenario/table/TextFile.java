package doorprice.scenario.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.support.Text;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.net.URL;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A text file in UTF-8, UTF-16, UTF-32 or Windows-1252, which can be read more than once. */
public final class TextFile {
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int REPLACEMENT = 0xFFFD;

  private final String label;
  private final Bytes bytes;
  private final Charset charset;

  /** Opens the bytes from their start. */
  public interface Bytes {
    InputStream open() throws IOException;
  }

  private TextFile(String label, Bytes bytes, Charset charset) {
    this.label = label;
    this.bytes = bytes;
    this.charset = charset;
  }

  /** The file, or null with a fault if it is missing, too large or not text. */
  public static @Nullable TextFile of(Path file, long maxBytes, InputFaults faults) {
    String label = file.toString();
    try {
      if (!Files.isRegularFile(file)) {
        String problem = Files.exists(file) ? "this is not a plain file" : "there is no such file";
        faults.fault(label, 0, problem);
        return null;
      }
      long size = Files.size(file);
      if (size > maxBytes) {
        String sizes = Text.whole((double) size) + " bytes is past the limit of ";
        faults.fault(label, 0, sizes + Text.whole((double) maxBytes) + "; use a smaller file");
        return null;
      }
      return decoded(label, () -> Files.newInputStream(file), faults);
    } catch (IOException e) {
      faults.fault(label, 0, unreadable(e));
      return null;
    }
  }

  /** Text that comes out of another file; null, with a fault, if it is not text or is damaged. */
  public static @Nullable TextFile unpacked(String label, Bytes bytes, InputFaults faults) {
    try {
      return decoded(label, bytes, faults);
    } catch (IOException e) {
      faults.fault(label, 0, unreadable(e));
      return null;
    }
  }

  /** A UTF-8 file that ships with the program. */
  public static TextFile bundled(String label, URL resource) {
    return new TextFile(label, resource::openStream, UTF_8);
  }

  /** Says why a file could not be read. */
  public static String unreadable(IOException cause) {
    return cause instanceof AccessDeniedException
        ? "you have no permission to read this file"
        : "cannot read this file (" + cause.getMessage() + ")";
  }

  public String label() {
    return label;
  }

  /** The text from its start, without a byte-order mark. */
  public Reader open() throws IOException {
    return withoutMark(bytes.open(), charset);
  }

  /** The same for bytes that can only be Unicode. */
  public static Reader inUnicode(InputStream bytes) throws IOException {
    var in = new BufferedInputStream(bytes);
    in.mark(4);
    Charset wide = wideCharset(new String(in.readNBytes(4), ISO_8859_1));
    in.reset();
    return withoutMark(in, wide == null ? UTF_8 : wide);
  }

  private static Reader withoutMark(InputStream bytes, Charset charset) throws IOException {
    var text = new BufferedReader(new InputStreamReader(bytes, charset));
    text.mark(1);
    if (text.read() != BYTE_ORDER_MARK) {
      text.reset();
    }
    return text;
  }

  private static @Nullable TextFile decoded(String label, Bytes bytes, InputFaults faults)
      throws IOException {
    String head;
    try (InputStream in = bytes.open()) {
      head = new String(in.readNBytes(FileFormats.HEAD_BYTES), ISO_8859_1);
    }
    String packed = FileFormats.ofBytes(head);
    if (packed != null) {
      faults.fault(label, 0, "this is not text but " + packed);
      return null;
    }
    Charset wide = wideCharset(head);
    if (wide != null) {
      return new TextFile(label, bytes, wide);
    }
    if (isUtf8(bytes)) {
      return new TextFile(label, bytes, UTF_8);
    }
    long strayLine = strayByteLine(bytes);
    if (strayLine > 0) {
      faults.fault(
          label, strayLine, "this line is not UTF-8, but others are; type its accents again");
      return null;
    }
    faults.warn(
        label, 0, "not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
    return new TextFile(label, bytes, Charset.forName("windows-1252"));
  }

  private static @Nullable Charset wideCharset(String head) {
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      return Charset.forName(head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    // Without a mark, UTF-16 shows by the zero in every other byte of its Latin letters.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (head.startsWith("\377\376") || zeros[1] > head.length() / 4) {
      return UTF_16LE;
    }
    return head.startsWith("\376\377") || zeros[0] > head.length() / 4 ? UTF_16BE : null;
  }

  // The first line with a bad byte, in a file whose accents are mostly UTF-8; otherwise 0.
  private static long strayByteLine(Bytes bytes) throws IOException {
    long line = 1;
    long firstBadLine = 0;
    long goodLessBad = 0;
    char[] buffer = new char[8192];
    try (Reader text = new InputStreamReader(bytes.open(), UTF_8)) {
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int i = 0; i < count; i++) {
          line += buffer[i] == '\n' ? 1 : 0;
          if (buffer[i] == REPLACEMENT) {
            firstBadLine = firstBadLine == 0 ? line : firstBadLine;
            goodLessBad--;
          } else if (buffer[i] > 0x7F) {
            goodLessBad++;
          }
        }
      }
    }
    return goodLessBad >= 0 ? firstBadLine : 0;
  }

  private static boolean isUtf8(Bytes bytes) throws IOException {
    try (Reader text = new InputStreamReader(bytes.open(), UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
