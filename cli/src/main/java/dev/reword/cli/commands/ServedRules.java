package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.files.ProjectFile;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.server.RuleSupply;
import dev.reword.wiring.RuleSources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rules of the command line, for a server that loads them again and again. */
record ServedRules(RuleOptions options, Console console) implements RuleSupply {
  @Override
  public @Nullable Path projectOf(@Nullable Path document) {
    if (!options.files.isEmpty() || options.find != null) {
      return null;
    }
    Path own =
        document == null || document.getParent() == null
            ? null
            : ProjectFile.fileAround(document.getParent());
    return own != null ? own : ProjectFile.fileAround(console.folder());
  }

  @Override
  public Loaded load(
      @Nullable Path project,
      @Nullable String url,
      Map<String, String> settings,
      Function<Path, @Nullable String> unsaved) {
    Map<String, String> all = options.givenSettings(console);
    all.putAll(settings);
    String address = url != null ? url : options.url;
    RuleSources sources =
        new RuleSources(
            options.format,
            all,
            address,
            ReplacyExtensions.NONE,
            warning -> console.tell("warning: " + warning));
    sources.readThrough(unsaved);
    ProjectFile used =
        options.addTo(
            sources, project == null ? options.files : List.of(project.toString()), console);
    return new Loaded(
        sources.finish().at(address),
        sources.language(),
        document -> used == null || used.covers(document));
  }
}
