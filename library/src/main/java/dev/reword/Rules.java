package dev.reword;

import static java.util.Objects.requireNonNull;

import dev.reword.formats.reading.UserInfo;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.loading.RecordedSources;
import dev.reword.loading.RuleSources;
import dev.reword.project.ProjectRules;
import dev.reword.spi.MatchHook;
import dev.reword.spi.TokenAttribute;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rules that have been read and checked. Immutable.
 *
 * <p>Serialized, they carry the text of all their files to another JVM with the same release of
 * Reword. Hooks and attributes that were given to the builder must then be serializable too.
 *
 * <pre>{@code
 * Rules rules = Rules.load(Path.of("terms.yml"));
 * }</pre>
 */
public final class Rules implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient ProjectRules loaded;
  private final transient SerialForm serialForm;

  private Rules(RuleSources sources, SerialForm serialForm) {
    this.loaded = new ProjectRules(sources, serialForm.options.url, null);
    this.serialForm = serialForm;
  }

  /**
   * Loads rule files, or folders of them, with all that they include. Formats are detected.
   *
   * @throws RewordException if a file cannot be read or has faults
   */
  public static Rules load(Path... files) {
    Builder builder = builder();
    for (Path file : files) {
      builder.add(file);
    }
    return builder.build();
  }

  /**
   * Reads the text of a JSON or YAML rule file. Such rules cannot include others, so the text may
   * come from someone who is not to read your files.
   *
   * @throws RewordException if the text has faults
   */
  public static Rules parse(String text) {
    return builder().addText("rules", text).build();
  }

  /**
   * A built-in pack, such as {@code plain-english}.
   *
   * @throws RewordException if there is none with that name
   */
  public static Rules pack(String name) {
    return builder().addPack(name).build();
  }

  /** Starts loading rules with a page address, settings or a handler for warnings. */
  public static Builder builder() {
    return new Builder();
  }

  ProjectRules loaded() {
    return loaded;
  }

  private Object writeReplace() {
    return serialForm;
  }

  private record Options(
      @Nullable String format,
      Map<String, String> settings,
      String url,
      List<String> disabled,
      ReplacyExtensions extensions)
      implements Serializable {
    /** A setting such as {@code forms_lookup} may be an address. */
    Options withoutLogins() {
      Map<String, String> kept = new LinkedHashMap<>(settings);
      kept.replaceAll((name, value) -> UserInfo.removeFrom(value));
      return new Options(format, kept, url, disabled, extensions);
    }

    RuleSources newSources(Consumer<String> warnings) {
      RuleSources sources = new RuleSources(format, settings, url, extensions, warnings);
      sources.disable(disabled);
      return sources;
    }
  }

  private record SerialForm(Options options, RecordedSources recorded) implements Serializable {
    /** The warnings were given when the rules were first loaded. */
    private Object readResolve() {
      RuleSources sources = options.newSources(warning -> {});
      sources.addAll(recorded);
      return new Rules(sources, this);
    }
  }

  /** Collects sources of rules, in running order. Nothing is read before {@link #build}. */
  public static final class Builder {
    private final List<Consumer<RuleSources>> additions = new ArrayList<>();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<String> disabled = new ArrayList<>();
    private final List<MatchHook> hooks = new ArrayList<>();
    private final List<TokenAttribute> attributes = new ArrayList<>();
    private final Map<String, Object> propertyDefaults = new LinkedHashMap<>();
    private @Nullable String format;
    private String url = "";
    private Consumer<String> warnings = Warnings.LOGGED;

    private Builder() {}

    /** Adds a rule file, or the rule files in a folder in the order of their names. */
    public Builder add(Path file) {
      requireNonNull(file, "file");
      additions.add(sources -> sources.addPath(file, file.toString()));
      return this;
    }

    /** Adds the rule file at an http or https address. If that fails, the last good copy serves. */
    public Builder add(URI address) {
      requireNonNull(address, "address");
      additions.add(sources -> sources.addAddress(address.toString()));
      return this;
    }

    /** Adds what {@code -r} can name: a path, an address, or a pack as in {@code pack:british}. */
    public Builder add(String source) {
      requireNonNull(source, "source");
      additions.add(sources -> sources.addNamed(source, Path::of));
      return this;
    }

    /**
     * Adds the text of a rule file, which cannot include others.
     *
     * @param name stands in messages; its extension helps to detect the format
     */
    public Builder addText(String name, String text) {
      requireNonNull(name, "name");
      requireNonNull(text, "text");
      additions.add(sources -> sources.addText(name, text));
      return this;
    }

    /** Adds a built-in pack, such as {@code plain-english}. */
    public Builder addPack(String name) {
      requireNonNull(name, "name");
      additions.add(sources -> sources.addPack("pack:" + name));
      return this;
    }

    /**
     * Drops the rules with this id from all that is added, as {@code --disable} does. A {@code *}
     * stands for any text. An id that fits no rule gives a warning.
     */
    public Builder disable(String id) {
      disabled.add(requireNonNull(id, "id"));
      return this;
    }

    /** Reads every added file in the named format, as {@code --rules-format} does. */
    public Builder format(String name) {
      format = requireNonNull(name, "name");
      return this;
    }

    /** Gives a setting of a rule format, as {@code --set} does. */
    public Builder setting(String name, String value) {
      settings.put(requireNonNull(name, "name"), requireNonNull(value, "value"));
      return this;
    }

    /** Gives the page address that rules with {@code urls} are held against. It is not fetched. */
    public Builder url(String address) {
      url = requireNonNull(address, "address");
      return this;
    }

    /** Registers a hook that replaCy rules can name under {@code match_hook}. */
    public Builder hook(MatchHook hook) {
      hooks.add(requireNonNull(hook, "hook"));
      return this;
    }

    /** Registers an attribute that replaCy patterns can test under {@code "_"}. */
    public Builder attribute(TokenAttribute attribute) {
      attributes.add(requireNonNull(attribute, "attribute"));
      return this;
    }

    /** Says what a custom property is in the findings of replaCy rules that lack it. */
    public Builder propertyDefault(String name, Object value) {
      propertyDefaults.put(requireNonNull(name, "name"), requireNonNull(value, "value"));
      return this;
    }

    /** Receives warnings, which otherwise go to the {@link System.Logger} {@code dev.reword}. */
    public Builder onWarning(Consumer<String> handler) {
      warnings = requireNonNull(handler, "handler");
      return this;
    }

    /**
     * Reads and checks all rules.
     *
     * @throws RewordException if a file cannot be read or has faults, or a setting is unknown
     */
    public Rules build() {
      return RewordException.translating(
          () -> {
            ReplacyExtensions extensions =
                new ReplacyExtensions(
                    List.copyOf(hooks),
                    List.copyOf(attributes),
                    new LinkedHashMap<>(propertyDefaults));
            Options options =
                new Options(
                    format, new LinkedHashMap<>(settings), url, List.copyOf(disabled), extensions);
            RuleSources sources = options.newSources(warnings);
            additions.forEach(addition -> addition.accept(sources));
            sources.warnOfMissingUrl();
            return new Rules(sources, new SerialForm(options.withoutLogins(), sources.recorded()));
          });
    }
  }
}
