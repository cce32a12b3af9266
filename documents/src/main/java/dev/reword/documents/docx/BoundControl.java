package dev.reword.documents.docx;

import dev.reword.documents.xml.XmlScanner;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A content control whose text Word takes from a value elsewhere in the file.
 *
 * @param name what Word calls it: its title, or else its tag, or else its path
 * @param binding the attributes of its {@code w:dataBinding}
 * @param takesAnyText false for a date or a choice from a list, whose value is not what it shows
 */
record BoundControl(String name, Map<String, String> binding, String text, boolean takesAnyText) {
  /** A control whose end tag is still to come. */
  private static final class OpenControl {
    /** The attributes of each of its properties. */
    final Map<String, Map<String, String>> properties = new HashMap<>();

    final StringBuilder text = new StringBuilder();

    String valueOf(String property) {
      return properties.getOrDefault(property, Map.of()).getOrDefault("val", "");
    }

    /** A placeholder stands for an empty value, and a repeating section for a list of elements. */
    boolean showsValue() {
      boolean showsPlaceholder =
          properties.containsKey("showingPlcHdr")
              && !List.of("0", "false", "off").contains(valueOf("showingPlcHdr"));
      return properties.containsKey("dataBinding")
          && !showsPlaceholder
          && !properties.containsKey("repeatingSection");
    }

    BoundControl closed() {
      Map<String, String> binding = properties.getOrDefault("dataBinding", Map.of());
      String name =
          Stream.of(valueOf("alias"), valueOf("tag"))
              .filter(given -> !given.isEmpty())
              .findFirst()
              .orElse(binding.getOrDefault("xpath", ""));
      boolean isChoice = properties.containsKey("date") || properties.containsKey("dropDownList");
      return new BoundControl(name, binding, text.toString(), !isChoice);
    }
  }

  /** The controls of a part that show a value, in the order of their ends. */
  static List<BoundControl> in(String source) {
    List<BoundControl> controls = new ArrayList<>();
    Deque<OpenControl> open = new ArrayDeque<>();
    for (XmlScanner xml = new XmlScanner(source); xml.next(); ) {
      boolean starts = xml.step() == XmlScanner.Step.START;
      boolean startsInControl = starts && !open.isEmpty();
      boolean endsInControl = xml.step() == XmlScanner.Step.END && !open.isEmpty();
      if (starts && xml.localName().equals("sdt")) {
        open.push(new OpenControl());
      } else if (startsInControl && xml.localName().equals("sdtPr")) {
        readProperties(xml, open.element());
      } else if (startsInControl) {
        boolean startsParagraph = xml.localName().equals("p");
        String text = textOf(xml, source);
        for (OpenControl control : open) {
          control.text.append(startsParagraph && !control.text.isEmpty() ? "\n" : text);
        }
      } else if (endsInControl && xml.localName().equals("sdt")) {
        OpenControl control = open.pop();
        if (control.showsValue()) {
          controls.add(control.closed());
        }
      }
    }
    return controls;
  }

  private static void readProperties(XmlScanner xml, OpenControl control) {
    while (xml.next() && xml.step() != XmlScanner.Step.END) {
      if (xml.step() == XmlScanner.Step.START) {
        control.properties.put(xml.localName(), xml.attributes());
        xml.skipElement();
      }
    }
  }

  /** What the element that starts here adds to the text by itself. */
  private static String textOf(XmlScanner xml, String source) {
    return switch (xml.localName()) {
      case "t" -> {
        int start = xml.end();
        xml.skipElement();
        yield XmlText.decode(source.substring(start, Math.max(start, xml.start())));
      }
      case "pPr", "del", "moveFrom" -> {
        xml.skipElement();
        yield "";
      }
      case "tab" -> "\t";
      case "br", "cr" -> "\n";
      case "noBreakHyphen" -> "\u2011";
      default -> "";
    };
  }
}
