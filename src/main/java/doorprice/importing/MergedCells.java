package doorprice.importing;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Repeats the value of a cell that is merged over several rows, which a sheet stores only in the
 * first. The workbook's reader does not report merges.
 */
final class MergedCells {
  private static final int MOST = 1_000_000;

  /** By first row, counted from 1. */
  private final Map<Integer, List<CellRangeAddress>> starting = new HashMap<>();

  private final Map<Integer, Open> openByColumn = new HashMap<>();

  private record Open(String value, int lastRow) {}

  /** For the sheet with this relationship id. */
  MergedCells(ZipFile parts, String sheetId) throws IOException {
    var targets = new ArrayList<String>();
    scan(
        parts,
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        xml -> {
          if (sheetId.equals(xml.getAttributeValue(null, "Id"))) {
            targets.add(xml.getAttributeValue(null, "Target"));
          }
        });
    for (String target : targets) {
      scan(
          parts,
          target.startsWith("/") ? target.substring(1) : "xl/" + target,
          "mergeCell",
          xml -> add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"))));
    }
  }

  boolean isEmpty() {
    return starting.isEmpty();
  }

  /** Fills in a row's cells. Rows must come in order. */
  void fill(int row, List<String> cells) {
    openByColumn.values().removeIf(open -> open.lastRow() < row);
    openByColumn.forEach(
        (column, open) -> {
          cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
          cells.set(column, open.value());
        });
    for (CellRangeAddress range : starting.getOrDefault(row, List.of())) {
      if (range.getFirstColumn() < cells.size()) {
        openByColumn.put(
            range.getFirstColumn(),
            new Open(cells.get(range.getFirstColumn()), range.getLastRow() + 1));
      }
    }
  }

  private void add(CellRangeAddress range) {
    if (range.getLastRow() > range.getFirstRow() && starting.size() < MOST) {
      starting.computeIfAbsent(range.getFirstRow() + 1, first -> new ArrayList<>()).add(range);
    }
  }

  private static void scan(
      ZipFile parts, String name, String element, Consumer<XMLStreamReader> action)
      throws IOException {
    ZipEntry part = parts.getEntry(name);
    if (part == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = parts.getInputStream(part)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
          action.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
