package org.lariat.datasets.internal.format;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor over the elements of one part of a workbook. Names are compared without their
 * namespaces, which differ between the strict and the transitional form of the format.
 */
final class XmlPart implements Closeable {
  private static final XMLInputFactory PARSERS = new InputFactoryImpl();
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  static {
    PARSERS.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  private final InputStream in;
  private final XMLStreamReader xml;

  XmlPart(InputStream in) throws XMLStreamException {
    this.in = in;
    xml = PARSERS.createXMLStreamReader(in);
  }

  /** Moves to the next element at any depth; false at the end of the enclosing {@code parent}. */
  boolean nextIn(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
        return false;
      }
    }
    return false;
  }

  /** Moves to the next element of this name; false at the end of the enclosing {@code parent}. */
  boolean find(String name, String parent) throws XMLStreamException {
    while (nextIn(parent)) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Empty if the element has no such attribute. */
  String attribute(String name) {
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      if (xml.getAttributeLocalName(k).equals(name)) {
        return xml.getAttributeValue(k);
      }
    }
    return "";
  }

  static boolean isTrue(String value) {
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** The runs of a string joined, without the guides to pronunciation that Japanese text has. */
  String richText() throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder runs = new StringBuilder();
    while (nextIn(element)) {
      if (is("t")) {
        runs.append(text());
      } else if (is("rPh")) {
        find("", "rPh");
      }
    }
    return unescape(runs.toString());
  }

  /** A character that XML cannot hold is written as in {@code _x000D_}. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
