package doorprice.importing;

import doorprice.scenario.table.TextFile;
import doorprice.support.Text;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the elements of one XML file of a workbook, in bounded memory. */
final class XmlPart implements Closeable {
  /** As in Excel. */
  private static final int MOST_CELL_CHARS = 32_767;

  /** The parser holds a whole tag or text, so it may read only so much at a step. */
  private static final int MOST_STEP_CHARS = 1_000_000;

  private final Reader text;
  private final XMLStreamReader xml;
  private int stepChars;
  private int depth;

  XmlPart(InputStream bytes) throws IOException {
    text =
        new FilterReader(TextFile.inUnicode(bytes)) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            stepChars += count;
            if (stepChars > MOST_STEP_CHARS) {
              throw cellTooLong();
            }
            return count;
          }
        };
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxElementDepth", 100);
    try {
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw unreadable(e);
    }
  }

  static IOException damaged() {
    return new IOException(
        "the workbook is damaged, or in a form that is not read; save the sheet as CSV");
  }

  /** Goes to the next element with one of these names; false at the end. */
  boolean find(String... names) throws IOException {
    while (nextInside(0)) {
      if (Arrays.asList(names).contains(name())) {
        return true;
      }
    }
    return false;
  }

  /** Goes to the next element inside the one at this depth; false at that one's end. */
  boolean nextInside(int outer) throws IOException {
    while (step() && depth >= outer) {
      if (xml.isStartElement()) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  /** Without its namespace, which differs in Strict Open XML. */
  String name() {
    return xml.getLocalName();
  }

  /** Empty if the element has none. */
  String attribute(String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  boolean isSet(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  /** Appends the text in the current element, and goes to its end. */
  StringBuilder appendText(StringBuilder cell) throws IOException {
    for (int outer = depth; step() && depth >= outer; ) {
      if (xml.isCharacters() && cell.append(xml.getText()).length() > MOST_CELL_CHARS) {
        throw cellTooLong();
      }
    }
    return cell;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private boolean step() throws IOException {
    stepChars = 0;
    try {
      if (!xml.hasNext()) {
        return false;
      }
      xml.next();
    } catch (XMLStreamException e) {
      throw unreadable(e);
    }
    depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    return true;
  }

  private static IOException unreadable(XMLStreamException failure) {
    return failure.getNestedException() instanceof IOException cause ? cause : damaged();
  }

  private static IOException cellTooLong() {
    return new IOException(
        "a cell has more than the limit of " + Text.whole(MOST_CELL_CHARS) + " characters");
  }
}
