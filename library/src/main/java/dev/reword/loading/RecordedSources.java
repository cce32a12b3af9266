package dev.reword.loading;

import dev.reword.core.rule.RewordFault;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.reading.RuleFormat;
import dev.reword.formats.reading.UserInfo;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The text of all that a loader was given and has fetched. From it the same rules can be loaded
 * again where those files and addresses cannot be reached. It holds no password of an address.
 */
public final class RecordedSources implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Saved(String name, String identity, String text, String extension)
      implements Serializable {
    static Saved of(RuleFile file) {
      return new Saved(
          file.name(),
          file.identity(),
          IncludeReferences.textWithoutLogins(file),
          file.givenExtension());
    }

    RuleFile file() {
      return new RuleFile(name, identity, text, extension);
    }
  }

  private record SavedFolder(String identity, List<String> names) implements Serializable {}

  private record Reference(String name, String holder) implements Serializable {
    Reference {
      name = UserInfo.removeFrom(name);
    }
  }

  private interface Step extends Serializable {
    void repeat(RuleLoader loader, @Nullable RuleFormat format, RuleFileFetcher fetcher);
  }

  private record FileStep(Saved saved) implements Step {
    @Override
    public void repeat(RuleLoader loader, @Nullable RuleFormat format, RuleFileFetcher fetcher) {
      loader.add(saved.file(), format, fetcher);
    }
  }

  private record FolderStep(List<Saved> saved) implements Step {
    @Override
    public void repeat(RuleLoader loader, @Nullable RuleFormat format, RuleFileFetcher fetcher) {
      loader.addFolder(saved.stream().map(Saved::file).toList(), format, fetcher);
    }
  }

  private record PackStep(String reference) implements Step {
    @Override
    public void repeat(RuleLoader loader, @Nullable RuleFormat format, RuleFileFetcher fetcher) {
      loader.addPack(reference);
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final Map<Reference, Saved> fetched = new HashMap<>();
  private final Set<Reference> neighbours = new HashSet<>();
  private final Map<Reference, SavedFolder> folders = new HashMap<>();
  private final Map<String, Saved> lastGoodCopies = new HashMap<>();

  RecordedSources() {}

  void addFile(RuleFile file) {
    steps.add(new FileStep(Saved.of(file)));
  }

  void addFolder(List<RuleFile> files) {
    steps.add(new FolderStep(files.stream().map(Saved::of).toList()));
  }

  void addPack(String reference) {
    steps.add(new PackStep(reference));
  }

  /** A fetcher that notes down the answers of another. */
  RuleFileFetcher recording(RuleFileFetcher source) {
    return new RuleFileFetcher() {
      @Override
      public RuleFile fetch(String reference, RuleFile from) {
        RuleFile file = source.fetch(reference, from);
        fetched.put(new Reference(reference, from.identity()), Saved.of(file));
        return file;
      }

      @Override
      public boolean hasNeighbour(String name, RuleFile of) {
        boolean found = source.hasNeighbour(name, of);
        if (found) {
          neighbours.add(new Reference(name, of.identity()));
        }
        return found;
      }

      @Override
      public @Nullable Folder folder(String path, RuleFile from) {
        Folder found = source.folder(path, from);
        if (found != null) {
          folders.put(
              new Reference(path, from.identity()),
              new SavedFolder(found.identity(), found.names()));
        }
        return found;
      }

      @Override
      public void markGood(RuleFile file) {
        source.markGood(file);
      }

      @Override
      public @Nullable RuleFile lastGood(RuleFile faulty) {
        RuleFile older = source.lastGood(faulty);
        if (older != null) {
          lastGoodCopies.put(faulty.identity(), Saved.of(older));
        }
        return older;
      }
    };
  }

  void replay(RuleLoader loader, @Nullable RuleFormat format) {
    RuleFileFetcher answers =
        new RuleFileFetcher() {
          @Override
          public RuleFile fetch(String reference, RuleFile from) {
            Saved saved = fetched.get(new Reference(reference, from.identity()));
            if (saved == null) {
              throw new RewordFault("it could not be read when these rules were first loaded");
            }
            return saved.file();
          }

          @Override
          public boolean hasNeighbour(String name, RuleFile of) {
            return neighbours.contains(new Reference(name, of.identity()));
          }

          @Override
          public @Nullable Folder folder(String path, RuleFile from) {
            SavedFolder saved = folders.get(new Reference(path, from.identity()));
            return saved == null ? null : new Folder(saved.identity, saved.names);
          }

          @Override
          public @Nullable RuleFile lastGood(RuleFile faulty) {
            Saved saved = lastGoodCopies.get(faulty.identity());
            return saved == null ? null : saved.file();
          }
        };
    steps.forEach(step -> step.repeat(loader, format, answers));
  }
}
