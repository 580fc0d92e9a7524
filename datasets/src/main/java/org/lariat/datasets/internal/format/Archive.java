package org.lariat.datasets.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Limits;
import org.lariat.datasets.internal.source.Texts;

/**
 * The zip archive around a workbook: its parts, and the links between them. It is held packed in
 * memory, so it needs no closing.
 */
final class Archive {
  /**
   * A link from one part to another.
   *
   * @param kind the last word of the link's type, such as worksheet or styles
   */
  record Link(String id, String kind, String part) {}

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  /** Unpacks every part once to check it, since declared sizes can lie. */
  Archive(InputFile input, byte[] packed) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get();
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.put(resolve("", entry.getName()), entry);
      CRC32 checksum = new CRC32();
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count; (count = in.read(buffer)) >= 0; ) {
          checksum.update(buffer, 0, count);
          unpacked += count;
          if (Limits.isBomb(packed.length, unpacked)) {
            throw input.refusal(Limits.BOMB + ". If it is real data, save it as CSV.");
          }
        }
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw new IOException("a checksum does not match");
      }
    }
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  XmlPart open(String part) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null) {
      throw new IOException("it lacks the part " + part);
    }
    return new XmlPart(zip.getInputStream(entry));
  }

  /** The links from a part, or from the archive itself if the name is empty. */
  List<Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (has(list)) {
      try (XmlPart xml = open(list)) {
        while (xml.find("Relationship", "Relationships")) {
          String type = xml.attribute("Type");
          String kind = type.substring(type.lastIndexOf('/') + 1);
          links.add(new Link(xml.attribute("Id"), kind, resolve(folder, xml.attribute("Target"))));
        }
      }
    }
    return links;
  }

  /** The one spelling of a part's name, in which case does not count. */
  private static String resolve(String folder, String target) {
    String path = target.replace('\\', '/');
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return Texts.fold(String.join("/", steps));
  }
}
