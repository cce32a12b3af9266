package dev.reword.loading;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.RuleFault;
import dev.reword.documents.encoding.Encodings;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.vale.ValeProjectFormat;
import dev.reword.io.InputFiles;
import dev.reword.net.WebAddresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gets rule files from paths and addresses. A local file's identity is its real path. */
final class RuleFileReader implements RuleFileFetcher {
  static final int LIMIT_IN_MEGABYTES = 64;

  private final Supplier<RemoteRuleFiles> newRemote;
  private final Consumer<String> warnings;
  private @Nullable RemoteRuleFiles remote;

  /** Is asked first for each file, by its real path. */
  Function<Path, @Nullable String> unsaved = file -> null;

  /** The network classes load only when an address is asked for. */
  RuleFileReader(Supplier<RemoteRuleFiles> newRemote, Consumer<String> warnings) {
    this.warnings = warnings;
    this.newRemote = newRemote;
  }

  /**
   * Reads the file that the user knows as {@code name}.
   *
   * @throws RewordFault with the cause, if it cannot be read
   */
  RuleFile read(Path file, String name) {
    String edited = unsaved.apply(InputFiles.realPath(file));
    if (edited != null) {
      return new RuleFile(name, identityOf(file), edited);
    }
    byte[] bytes = InputFiles.read(file, LIMIT_IN_MEGABYTES);
    String text = decode(bytes);
    String encoding = Encodings.detect(bytes, null).charset().name();
    if (!encoding.startsWith("UTF-")) {
      warnings.accept(
          name + ": not UTF-8, and read as " + encoding + "; if that is wrong, save it as UTF-8");
    }
    return new RuleFile(name, identityOf(file), text);
  }

  @SuppressWarnings("ReturnValueIgnored") // A folder has no text.
  void announce(Path folder) {
    unsaved.apply(InputFiles.realPath(folder));
  }

  static String decode(byte[] bytes) {
    if (Encodings.isBinary(bytes)) {
      throw new RewordFault("it is not a text file (save a spreadsheet as CSV)");
    }
    return Encodings.detect(bytes, null).decode(bytes);
  }

  RuleFile download(String address, boolean isFormatGiven) {
    return remote().fetch(address, null, isFormatGiven);
  }

  @Override
  public RuleFile fetch(String reference, RuleFile from) {
    if (isRemote(from)) {
      return remote().fetch(reference, from, false);
    }
    if (WebAddresses.isAddress(reference)) {
      return download(reference, false);
    }
    try {
      String name = Path.of(from.name()).resolveSibling(reference).normalize().toString();
      return read(Path.of(from.identity()).resolveSibling(reference), name);
    } catch (InvalidPathException e) {
      throw new RewordFault("it is not a valid path");
    }
  }

  @Override
  public boolean hasNeighbour(String name, RuleFile of) {
    return !isRemote(of) && Files.isRegularFile(Path.of(of.identity()).resolveSibling(name));
  }

  @Override
  public @Nullable Folder folder(String path, RuleFile from) {
    try {
      Path folder = isRemote(from) ? null : Path.of(from.identity()).resolveSibling(path);
      if (folder == null) {
        return null;
      }
      announce(folder);
      if (!Files.isDirectory(folder)) {
        return null;
      }
      try (Stream<Path> entries = Files.list(folder)) {
        return new Folder(
            InputFiles.realPath(folder).toString(),
            entries.map(entry -> String.valueOf(entry.getFileName())).sorted().toList());
      }
    } catch (InvalidPathException noPath) {
      return null;
    } catch (IOException e) {
      throw new RuleFault(
          FilePosition.of(path), "cannot read the folder: " + InputFiles.causeOf(e));
    }
  }

  @Override
  public void markGood(RuleFile file) {
    if (isRemote(file)) {
      remote().approve(file);
    }
  }

  @Override
  public @Nullable RuleFile lastGood(RuleFile faulty) {
    return isRemote(faulty) ? remote().lastGood(faulty) : null;
  }

  /** The paths in a Vale project count from where its file is found, even if that is a link. */
  private static String identityOf(Path file) {
    return ValeProjectFormat.FILE_NAMES.contains(String.valueOf(file.getFileName()))
        ? InputFiles.inRealFolder(file)
        : InputFiles.realPath(file).toString();
  }

  private static boolean isRemote(RuleFile file) {
    return WebAddresses.isAddress(file.identity());
  }

  private RemoteRuleFiles remote() {
    if (remote == null) {
      remote = newRemote.get();
    }
    return remote;
  }
}
