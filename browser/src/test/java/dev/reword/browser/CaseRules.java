package dev.reword.browser;

import dev.reword.Rules;
import dev.reword.formats.packs.Packs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The rules that a case asks for with its files and its command-line arguments. */
record CaseRules(
    List<String> names,
    Map<String, String> files,
    Map<String, String> settings,
    String format,
    String url) {
  static CaseRules of(JsonNode spec) {
    List<String> args = spec.path("args").valueStream().map(JsonNode::asString).toList();
    List<String> names = new ArrayList<>(valuesOf("-r", args));
    Map<String, String> files = new HashMap<>();
    for (Map.Entry<String, JsonNode> file : spec.path("files").properties()) {
      JsonNode content = file.getValue();
      files.put(file.getKey(), content.isString() ? content.asString() : content.toString());
    }
    if (spec.has("rules") || spec.has("rulesText")) {
      String name = spec.path("rulesName").asString("rules.json");
      names.add(name);
      files.put(
          name,
          spec.has("rules")
              ? spec.get("rules").toPrettyString()
              : spec.get("rulesText").asString());
    }
    return new CaseRules(
        names,
        files,
        settingsIn(args),
        String.join("", valuesOf("--rules-format", args)),
        String.join("", valuesOf("--url", args)));
  }

  /** Writes the files into a folder, and reads them from there with the library. */
  Rules load(Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    Rules.Builder builder = Rules.builder().url(url).onWarning(warning -> {});
    if (!format.isEmpty()) {
      builder.format(format);
    }
    settings.forEach(builder::setting);
    for (String name : names) {
      if (Packs.isPack(name)) {
        builder.addPack(name.substring("pack:".length()));
      } else {
        builder.add(folder.resolve(name));
      }
    }
    return builder.build();
  }

  /** The inputs for the compiled engine, which gets each file under an address of {@code file:}. */
  List<Object> inputs() {
    List<Object> inputs = new ArrayList<>();
    for (String name : names) {
      List<String> inFolder =
          files.keySet().stream()
              .filter(file -> file.startsWith(name))
              .sorted()
              .map(file -> "file:///" + file)
              .toList();
      if (Packs.isPack(name)) {
        inputs.add(Map.of("address", name));
      } else {
        inputs.add(
            files.containsKey(name)
                ? Map.of("address", "file:///" + name)
                : Map.of("folder", inFolder));
      }
    }
    return inputs;
  }

  private static Map<String, String> settingsIn(List<String> args) {
    Map<String, String> settings = new HashMap<>();
    for (String setting : valuesOf("--set", args)) {
      String[] nameAndValue = setting.split("=", 2);
      settings.put(nameAndValue[0], nameAndValue[1]);
    }
    for (String name : List.of("from", "to")) {
      valuesOf("--" + name, args).forEach(value -> settings.put(name, value));
    }
    if (args.contains("--both-ways")) {
      settings.put("replaceBothWays", "true");
    }
    if (args.contains("--suggest")) {
      settings.put("suggestionMode", "true");
    }
    return settings;
  }

  private static List<String> valuesOf(String option, List<String> args) {
    return IntStream.range(1, args.size())
        .filter(i -> args.get(i - 1).equals(option))
        .mapToObj(args::get)
        .toList();
  }
}
