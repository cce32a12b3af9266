package dev.reword.documents.parts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.encoding.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** A zip file whose XML parts can be edited. Nothing is ever unpacked to a disk. For one thread. */
public final class Archive {
  private static final int MOST_ENTRIES = 50_000;
  private static final long MEGABYTE = 1 << 20;

  /** The library has no decoders of its own for these. No office program writes them. */
  private static final Set<Integer> UNREAD_METHODS =
      Set.of(ZipMethod.ZSTD.getCode(), ZipMethod.ZSTD_DEPRECATED.getCode(), ZipMethod.XZ.getCode());

  private static final long MOST_UNPACKED = 2048 * MEGABYTE;
  private static final long LARGEST_PART = 256 * MEGABYTE;

  /** Beyond this size, an archive may unpack to only so many times its own. */
  private static final long ALWAYS_ALLOWED = 32 * MEGABYTE;

  private static final int LARGEST_RATIO = 200;

  private final byte[] bytes;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  /** Opens an archive. {@code kind} names it in faults, as in "an EPUB". */
  public Archive(byte[] bytes, String kind) {
    this.bytes = bytes;
    if (bytes.length > 1 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF) {
      throw new RewordFault("it is encrypted with a password, or is an old .doc or .ppt file");
    }
    try {
      zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    } catch (IOException e) {
      throw new RewordFault(
          "it is not " + kind + " file, or is damaged: it cannot be read as a zip archive");
    }
    long most =
        Math.min(MOST_UNPACKED, Math.max(ALWAYS_ALLOWED, (long) LARGEST_RATIO * bytes.length));
    long unpacked = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
      admit(entry);
      unpacked += Math.min(most + 1, entry.getSize());
      if (unpacked > most) {
        throw new RewordFault(
            "it unpacks to more than the limit of "
                + most / MEGABYTE
                + " MB for an archive of its size");
      }
    }
  }

  private void admit(ZipArchiveEntry entry) {
    String name = entry.getName().replace('\\', '/');
    if (name.startsWith("/")
        || name.matches("(?s)[A-Za-z]:.*")
        || Text.split(name, '/').contains("..")) {
      throw new RewordFault("its entry \"" + name + "\" lies outside the archive");
    }
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new RewordFault("it is encrypted");
    }
    if (entries.put(name, entry) != null) {
      throw new RewordFault("it has two entries named \"" + name + "\"");
    }
    if (entries.size() > MOST_ENTRIES) {
      throw new RewordFault("it has more than the limit of " + MOST_ENTRIES + " entries");
    }
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  /** The text of an entry; empty if there is none. */
  public String text(String name) {
    return entries.containsKey(name) ? content(name).text() : "";
  }

  /** The entry that a reference in the entry {@code base} leads to; null if there is none. */
  public @Nullable String resolve(String base, String reference) {
    String path = pathOf(base, reference);
    return Stream.of(percentDecoded(path), path)
        .map(Archive::normalised)
        .filter(entries::containsKey)
        .findFirst()
        .orElse(null);
  }

  /** The path from the top of the archive that a reference in the entry {@code base} names. */
  public static String pathOf(String base, String reference) {
    return normalised(
        reference.startsWith("/")
            ? reference.substring(1)
            : base.substring(0, base.lastIndexOf('/') + 1) + reference);
  }

  /** A reference with its escapes decoded, or as it is if one of them is broken. */
  public static String percentDecoded(String href) {
    try {
      return java.net.URLDecoder.decode(href.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      return href;
    }
  }

  private static String normalised(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : Text.split(path, '/')) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private EncodedText content(String name) {
    ZipArchiveEntry entry = requireNonNull(entries.get(name));
    if (entry.getSize() > LARGEST_PART) {
      throw new RewordFault(
          name + " unpacks to more than the limit of " + LARGEST_PART / MEGABYTE + " MB");
    }
    if (UNREAD_METHODS.contains(entry.getMethod())) {
      throw new RewordFault(
          name + " is compressed with Zstandard or XZ, which Reword cannot unpack");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] xml = in.readNBytes((int) entry.getSize() + 1);
      CRC32 checksum = new CRC32();
      checksum.update(xml);
      if (xml.length != entry.getSize() || checksum.getValue() != entry.getCrc()) {
        throw new IOException("its size or checksum is wrong");
      }
      Charset declared = Objects.requireNonNullElse(Encodings.declaredInXml(xml), UTF_8);
      return new EncodedText(
          xml, Encodings.detect(xml, declared), EncodedText.Unencodable.AS_REFERENCE);
    } catch (IOException e) {
      throw new RewordFault("its entry " + name + " is damaged: " + e.getMessage());
    }
  }

  /**
   * The file of these parts.
   *
   * @param readers for each part with prose, in reading order
   */
  public DocumentFile asFile(Map<String, DocumentReader> readers, ArchiveEditing editing) {
    return new DocumentFile() {
      @Override
      public void forEachPart(Consumer<DocumentPart> action) {
        readers.forEach(
            (name, reader) -> action.accept(new DocumentPart(name, content(name), reader)));
      }

      @Override
      public List<TextEdit> admit(
          DocumentPart part, List<TextEdit> edits, Consumer<String> warnings) {
        return editing.admit(part, edits, warnings);
      }

      @Override
      public boolean rewrite(Function<DocumentPart, List<TextEdit>> editor, OutputStream out)
          throws IOException {
        Map<String, byte[]> edited = new HashMap<>();
        forEachPart(
            part -> {
              List<TextEdit> edits = admit(part, editor.apply(part), warning -> {});
              if (!edits.isEmpty()) {
                edited.put(part.name(), after(part, editing.finish(part, edits)));
              }
            });
        editing.otherEdits().forEach((name, edits) -> edited.put(name, content(name).after(edits)));
        if (!edited.isEmpty() && editing.isSigned()) {
          throw new RewordFault(
              "it is digitally signed, and an edit would break the signature (remove that first)");
        }
        out.write(edited.isEmpty() ? bytes : packed(edited));
        return !edited.isEmpty();
      }
    };
  }

  /** Where tags do not pair up, the edits of an element and of one within it may overlap. */
  private static byte[] after(DocumentPart part, List<TextEdit> edits) {
    for (int i = 1; i < edits.size(); i++) {
      if (edits.get(i).start() < edits.get(i - 1).end()) {
        throw new RewordFault("its entry " + part.name() + " is damaged: its tags do not pair up");
      }
    }
    return part.content().after(edits);
  }

  /** The other entries are copied as they are packed. */
  private byte[] packed(Map<String, byte[]> edited) throws IOException {
    SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(channel)) {
      for (Map.Entry<String, ZipArchiveEntry> entry : entries.entrySet()) {
        byte[] content = edited.get(entry.getKey());
        if (content == null) {
          out.addRawArchiveEntry(entry.getValue(), zip.getRawInputStream(entry.getValue()));
        } else {
          out.putArchiveEntry(new ZipArchiveEntry(entry.getValue()));
          out.write(content);
          out.closeArchiveEntry();
        }
      }
      out.finish();
      return Arrays.copyOf(channel.array(), (int) channel.size());
    }
  }
}
