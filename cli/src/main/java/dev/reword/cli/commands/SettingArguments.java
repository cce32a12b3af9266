package dev.reword.cli.commands;

import dev.reword.io.UserFault;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the values of {@code --set}. */
final class SettingArguments {
  private SettingArguments() {}

  static Map<String, String> of(List<String> settings) {
    Map<String, String> given = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw new UserFault("--set takes NAME=VALUE, but got \"" + setting + "\"");
      }
      given.put(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return given;
  }
}
