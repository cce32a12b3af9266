package dev.reword.documents.odt;

import dev.reword.documents.xml.XmlScanner;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the elements whose text only shows a value that is stored elsewhere in them. */
final class StoredValues {
  private static final Pattern ZERO = Pattern.compile("0*(\\.0*)?");

  private StoredValues() {}

  /** Whether the cell that the scanner stands on shows a formula's result or a stored value. */
  static boolean fillCell(XmlScanner xml) {
    Map<String, String> attributes = xml.attributes();
    if (attributes.containsKey("formula") || attributes.containsKey("string-value")) {
      return true;
    }
    return switch (attributes.getOrDefault("value-type", "")) {
      case "boolean", "currency", "date", "percentage", "time" -> true;
      // Some files give cells of text the number zero, and LibreOffice keeps their text.
      case "float" -> !ZERO.matcher(attributes.getOrDefault("value", "")).matches();
      default -> false;
    };
  }

  /** Whether the content control that the scanner stands on shows a date or a choice. */
  static boolean fillControl(XmlScanner xml) {
    Map<String, String> attributes = xml.attributes();
    if (Stream.of("date", "dropdown", "checkbox").map(attributes::get).anyMatch("true"::equals)) {
      return true;
    }
    // LibreOffice 7.4 marks a list only by its items.
    XmlScanner ahead = xml.copy();
    return ahead.next()
        && ahead.step() == XmlScanner.Step.START
        && ahead.localName().equals("list-item");
  }
}
