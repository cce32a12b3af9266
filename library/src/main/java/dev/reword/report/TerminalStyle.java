package dev.reword.report;

/** Colours text, or does not. */
public enum TerminalStyle {
  PLAIN,
  COLOUR;

  /** The colours in use, by their ANSI codes. */
  public enum Colour {
    BOLD(1),
    FAINT(2),
    RED(31),
    GREEN(32),
    YELLOW(33),
    CYAN(36);

    private final int code;

    Colour(int code) {
      this.code = code;
    }
  }

  public String paint(Colour colour, String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + colour.code + "m" + text + "\033[0m";
  }

  /** A user's text on one line, with a stand-in for each character that would steer a terminal. */
  public static String visible(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == '\t') {
        chars[i] = ' ';
      } else if (Character.isISOControl(chars[i]) || isDirectionControl(chars[i])) {
        chars[i] = chars[i] < ' ' ? (char) ('␀' + chars[i]) : '\uFFFD';
      }
    }
    return new String(chars);
  }

  /** Unicode's Bidi_Control. These can make a line read otherwise than it is written. */
  private static boolean isDirectionControl(char c) {
    return c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** A count with its noun: "1 file", "2 files". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
