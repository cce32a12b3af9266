package dev.reword.documents.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.Characters;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Works out how a file is encoded. */
public final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");
  private static final Set<String> DETECTED =
      Set.of("WINDOWS-1251", "GB18030", "BIG5", "SHIFT_JIS");
  private static final int HEAD_LENGTH = 4096;
  private static final int LEAST_EVIDENCE = 8;

  private Encodings() {}

  /**
   * The encoding by a byte order mark; failing that, the stated one; failing that, by the bytes.
   */
  public static Encoding detect(byte[] bytes, @Nullable Charset stated) {
    for (String name : bytes.length > 0 && bytes[0] <= 0 ? MARKED : List.<String>of()) {
      Charset charset = Charset.forName(name);
      byte[] mark = String.valueOf(Characters.BYTE_ORDER_MARK).getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
        return new Encoding(charset, mark.length);
      }
    }
    Charset wide = unmarkedUtf16(bytes);
    if (stated == null) {
      return new Encoding(wide != null ? wide : isMostlyUtf8(bytes) ? UTF_8 : legacy(bytes), 0);
    }
    // Java's "UTF-16" would put a mark before every edit, so the byte order is settled here.
    return new Encoding(stated.equals(UTF_16) ? (wide != null ? wide : UTF_16BE) : stated, 0);
  }

  /** The character set that an HTML document declares near its start, or null. */
  public static @Nullable Charset declaredIn(byte[] html) {
    String head = new String(html, 0, Math.min(html.length, HEAD_LENGTH), ISO_8859_1);
    Matcher declaration =
        Pattern.compile(
                "(?i)<(?:meta\\s[^<>]*?charset|\\?xml\\s[^<>]*?encoding)\\s*=\\s*[\"']?([a-z][\\w.:-]*)")
            .matcher(head);
    if (!declaration.find() || !Charset.isSupported(declaration.group(1))) {
      return null;
    }
    Charset declared = Charset.forName(declaration.group(1));
    if (new Encoding(declared, 0).isWide() || !declared.canEncode()) {
      return null;
    }
    // Browsers read both of these names as windows-1252.
    return declared.equals(ISO_8859_1) || declared.equals(US_ASCII) ? WESTERN : declared;
  }

  /**
   * The character set in an XML declaration, or null. A {@code meta} element says nothing in XML.
   */
  public static @Nullable Charset declaredInXml(byte[] xml) {
    String head = new String(xml, 0, Math.min(xml.length, HEAD_LENGTH), ISO_8859_1);
    return declaredIn(Arrays.copyOf(xml, head.indexOf('>') + 1));
  }

  /** Whether the file starts with bytes that no text has. */
  public static boolean isBinary(byte[] bytes) {
    for (int i = 0; i < Math.min(bytes.length, HEAD_LENGTH); i++) {
      if (bytes[i] == 0) {
        return !detect(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_LENGTH)), null).isWide();
      }
    }
    return false;
  }

  /** Without a mark, UTF-16 shows by its spaces and Latin letters: zeros in every other byte. */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, HEAD_LENGTH);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < 2 || most * 6 < length || Math.min(zeros[0], zeros[1]) * 10 > most) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  /** A UTF-8 file with a few damaged bytes is still UTF-8. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    if (hasOnlyWholeSequences(bytes)) {
      return true;
    }
    String text = new String(bytes, UTF_8);
    long damaged = text.chars().filter(c -> c == '\uFFFD').count();
    long sound = text.chars().filter(c -> c >= 0x80).count() - damaged;
    return sound >= damaged || Arrays.equals(text.getBytes(UTF_8), bytes);
  }

  /**
   * Whether each byte beyond ASCII is part of a lead byte with as many followers as it announces.
   */
  private static boolean hasOnlyWholeSequences(byte[] bytes) {
    int followers = 0;
    for (byte b : bytes) {
      if (b >= 0 && followers == 0) {
        continue;
      }
      boolean follows = (b & 0xC0) == 0x80;
      if (follows != (followers > 0) || (!follows && (b < (byte) 0xC2 || b > (byte) 0xF4))) {
        return false;
      }
      followers = follows ? followers - 1 : Integer.numberOfLeadingZeros(~b << 24) - 1;
    }
    return followers == 0;
  }

  private static Charset legacy(byte[] bytes) {
    // Accents stand alone among ASCII letters; other scripts come in rows of high bytes.
    int high = 0;
    int inRows = 0;
    for (int i = 0; i < bytes.length; i++) {
      high += bytes[i] < 0 ? 1 : 0;
      inRows += i > 0 && bytes[i] < 0 && bytes[i - 1] < 0 ? 1 : 0;
    }
    if (high < LEAST_EVIDENCE || inRows * 4 < high) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = Objects.toString(detector.getDetectedCharset());
    // The two differ only in capitals, which a short text may lack.
    name = name.equals("MACCYRILLIC") ? "WINDOWS-1251" : name;
    return DETECTED.contains(name) ? Charset.forName(name) : WESTERN;
  }
}
