package org.lariat.datasets.internal.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.lariat.datasets.internal.source.Texts;

/** Which of a workbook's numbers are dates, and the one spelling of a date however it is stored. */
final class SheetDates {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)");
  private static final Pattern DATE_PARTS = Pattern.compile("[ymdhsYMDHS]");
  private static final double MILLISECONDS_PER_DAY = 86_400_000;

  /** Past any day that a spreadsheet can show. */
  private static final double TOO_MANY_DAYS = 1e7;

  /** The 1900 system counts a 29 February that the year did not have, just before this day. */
  private static final int FIRST_OF_MARCH_1900 = 61;

  private final BitSet dateStyles = new BitSet();
  private final LocalDate dayZero;
  private final boolean from1904;

  SheetDates(boolean from1904) {
    this.from1904 = from1904;
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 31);
  }

  void readStyles(XmlPart xml) throws XMLStreamException {
    Map<String, Boolean> custom = new HashMap<>();
    while (xml.nextIn("styleSheet")) {
      if (xml.is("numFmts")) {
        while (xml.find("numFmt", "numFmts")) {
          String code = LITERALS.matcher(xml.attribute("formatCode")).replaceAll("");
          custom.put(xml.attribute("numFmtId"), DATE_PARTS.matcher(code).find());
        }
      } else if (xml.is("cellXfs")) {
        for (int style = 0; xml.find("xf", "cellXfs"); style++) {
          String id = xml.attribute("numFmtId");
          dateStyles.set(style, custom.getOrDefault(id, isBuiltInDate(Texts.position(id))));
        }
      }
    }
  }

  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58);
  }

  boolean isDate(int style, double number) {
    return dateStyles.get(style) && Math.abs(number) < TOO_MANY_DAYS;
  }

  String ofSerial(double serial) {
    double days = !from1904 && serial >= FIRST_OF_MARCH_1900 ? serial - 1 : serial;
    return dayZero
        .atStartOfDay()
        .plus(Math.round(days * MILLISECONDS_PER_DAY), ChronoUnit.MILLIS)
        .toString();
  }

  /** Any other form of ISO 8601, such as a duration, stays as it is written. */
  String ofIso(String text) {
    try {
      if (text.indexOf(':') < 0) {
        return LocalDate.parse(text).atStartOfDay().toString();
      }
      return text.indexOf('T') < 0
          ? dayZero.atTime(LocalTime.parse(text, DateTimeFormatter.ISO_TIME)).toString()
          : LocalDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME).toString();
    } catch (DateTimeException e) {
      return text;
    }
  }
}
