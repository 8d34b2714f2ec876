package org.laydown.dsl.input.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * The parts of an XLSX file. It supplies what the workbook library lacks: a size limit, merged
 * cells, the Strict format and cells that hold an ISO date.
 */
final class WorkbookArchive implements AutoCloseable {
  static final int MOST_UNPACKED_MEGABYTES = 128;

  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String TRANSITIONAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final Pattern DATE_TYPE =
      Pattern.compile("(?<=\\s)t=[\"']d[\"'](?=[^<>]{0,200}>)");

  /** What a worksheet says beyond its cells' values. */
  record Extras(List<Sheet.Merge> merges, Set<CellAddress> dates) {}

  private final byte[] bytes;
  private final ZipFile zip;
  private final Set<String> toRewrite = new HashSet<>();
  private final Map<String, ZipArchiveEntry> withExtras = new HashMap<>();
  private boolean styled;

  WorkbookArchive(byte[] bytes) throws IOException {
    this.bytes = bytes;
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  /** Goes through every part, and keeps the size limit whatever sizes the archive claims. */
  void inspect(String name) throws IOException, TableException {
    long left = (long) MOST_UNPACKED_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      String text = "";
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = 0; read >= 0; read = in.read(buffer)) {
          left -= read;
          if (left < 0 || entry.getSize() > (long) MOST_UNPACKED_MEGABYTES << 20) {
            throw new TableException(
                name,
                ("The workbook unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES)
                    + " MB. Copy the table to a workbook of its own, or save it as CSV.");
          }
          // The end of the last piece is kept, as a word may lie across two.
          text =
              text.substring(Math.max(0, text.length() - STRICT.length()))
                  + new String(buffer, 0, read, ISO_8859_1);
          notice(entry, text);
        }
      }
    }
  }

  private void notice(ZipArchiveEntry entry, String text) {
    styled |= entry.getName().endsWith("styles.xml") || text.contains("cellXfs");
    boolean dates = text.contains("t=\"d\"") || text.contains("t='d'");
    if (dates || text.contains(STRICT)) {
      toRewrite.add(entry.getName());
    }
    if (dates || text.contains("mergeCell")) {
      withExtras.put(entry.getName().toLowerCase(Locale.ROOT), entry);
    }
  }

  boolean styled() {
    return styled;
  }

  /** The workbook as the library can read it: not Strict, and with ISO dates as text. */
  byte[] readable() throws IOException {
    if (toRewrite.isEmpty()) {
      return bytes;
    }
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(copy)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          if (toRewrite.contains(entry.getName())) {
            String text = new String(in.readAllBytes(), ISO_8859_1).replace(STRICT, TRANSITIONAL);
            out.write(DATE_TYPE.matcher(text).replaceAll("t=\"str\"").getBytes(ISO_8859_1));
          } else {
            in.transferTo(out);
          }
        }
      }
    }
    return copy.toByteArray();
  }

  /** The extras of the worksheet that the workbook knows by this relationship's id. */
  Extras extras(String id) throws IOException, XMLStreamException {
    Extras extras = new Extras(new ArrayList<>(), new HashSet<>());
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      String name = entry.getName().toLowerCase(Locale.ROOT);
      if (!withExtras.isEmpty() && name.matches("(.*/)?_rels/workbook[^/]*\\.rels")) {
        List<String> targets = new ArrayList<>();
        elements(
            entry,
            xml -> {
              if (id.equals(xml.getAttributeValue(null, "Id"))) {
                targets.add(xml.getAttributeValue(null, "Target").toLowerCase(Locale.ROOT));
              }
            });
        String folder = name.substring(0, name.lastIndexOf("_rels/"));
        for (String target : targets) {
          var part = withExtras.get(target.startsWith("/") ? target.substring(1) : folder + target);
          if (part != null) {
            elements(part, xml -> collect(xml, extras));
          }
        }
      }
    }
    return extras;
  }

  private static void collect(XMLStreamReader xml, Extras extras) {
    if (xml.getLocalName().equals("mergeCell")) {
      CellRangeAddress range = CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"));
      extras
          .merges()
          .add(
              new Sheet.Merge(
                  range.getFirstRow() + 1,
                  range.getFirstColumn(),
                  range.getLastRow() + 1,
                  range.getLastColumn()));
    } else if (xml.getLocalName().equals("c") && "d".equals(xml.getAttributeValue(null, "t"))) {
      String address = xml.getAttributeValue(null, "r");
      if (address != null) {
        extras.dates().add(new CellAddress(address));
      }
    }
  }

  private void elements(ZipArchiveEntry part, Consumer<XMLStreamReader> visitor)
      throws IOException, XMLStreamException {
    XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(part)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          visitor.accept(xml);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
