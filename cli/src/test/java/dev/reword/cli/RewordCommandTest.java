package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.reword.testing.Checkout;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewordCommandTest {
  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"apply", "check", "find", "tag", "test", "rules", "init", "completion"})
  void everyCommandsHelpHasAnExample(String command) {
    assertThat(here.run(command, "--help").out())
        .containsPattern("Examples?:\\R .*reword " + command);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "aply => did you mean apply?",
        "check => no rules: give -r RULES",
        "check -r gone.yml => gone.yml: cannot read the rules: no such file",
        "check --replace x => need --find",
        "check --find x --inflect nouns => did you mean \"noun\"?",
        "check --find x --set a=b => unknown setting \"a\"",
        "check --find x --encoding klingon => unknown encoding",
        "check --find x --rules-format nativ => did you mean \"native\"?",
        "apply --find x --write --diff => only one of",
        "apply --find x --write => need files"
      })
  void explainsAMistake(String commandLine, String message) {
    CommandResult result = here.run(commandLine.split(" "));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void initWritesAProjectWhoseExamplesPassAndNeverOverwrites() {
    assertThat(here.run("init").status()).isZero();
    assertThat(here.run("test")).isEqualTo(new CommandResult(0, "2 passed, 0 failed\n", ""));
    assertThat(here.run("init").status()).isEqualTo(2);
  }

  @Test
  void testShowsWhatFails() throws IOException {
    here.write(
        "r.yml",
        """
        rules:
          - find: bug
            replace: error
            urls: [elsewhere]
            examples:
              - {input: a bug, output: a error}
              - {input: one bug}
              - {input: bugle}
        """);

    assertThat(here.run("test", "r.yml"))
        .isEqualTo(
            new CommandResult(
                1,
                """
                r.yml:6:9: an example of rule "bug" fails
                  input:    a bug
                  expected: a error
                  got:      an error

                r.yml:7:9: an example of rule "bug" fails
                  input:    one bug
                  expected: no finding
                  got:      a finding at bug

                1 passed, 2 failed
                """,
                ""));
  }

  @Test
  void rulesListsAFolderInRunningOrder() throws IOException {
    here.write("style/b.yml", "rules: [{id: dash, regex: '--'}]");
    here.write(
        "style/a.yml",
        "rules: [{find: go, replace: [walk, run], inflect: verb}, {find: x, urls: [y]}]");
    here.write("style/README.md", "Not rules.");

    assertThat(here.run("rules", "-r", "style").out())
        .isEqualTo(
            """
            style/a.yml:1:9  native  go    "go" (verb) -> "walk", "run"
            style/b.yml:1:9  native  dash  /--/ (reports)
            """);
  }

  @Test
  void rulesShowsADictionaryAsATableByCategory() throws IOException {
    here.write(
        "d.json",
        """
        {"name": "<Seasons>", "terms": [
          {"category": "Nouns", "ambiguous": "us", "terms": {"us": ["fall"], "uk": ["autumn", "harvest & co"]}},
          {"category": "Verbs", "terms": {"uk": ["queue"]}},
          {"category": "Nouns", "terms": {"us": ["truck"], "uk": ["lorry"]}}]}
        """);

    assertThat(here.run("rules", "-r", "d.json", "--format", "html").out())
        .containsSubsequence(
            "&lt;Seasons&gt;",
            ">us<",
            ">uk<",
            "Nouns",
            "<td>fall <small>(ambiguous)</small></td><td>autumn, harvest &amp; co</td>",
            "lorry",
            "Verbs",
            "<td></td><td>queue</td>");
  }

  @Test
  void aProjectGivesSettingsThatTheCommandLineOverrides() throws IOException {
    here.write(
        "d.json", "{'terms': [{'terms': {'uk': ['lorry'], 'us': ['truck'], 'au': ['ute']}}]}");
    here.write(
        "reword.yml", "include: [d.json]\nsettings: {from: uk, to: us, keepSameCase: false}");

    assertThat(here.runWithInput("Lorry", "apply").out()).isEqualTo("truck");
    assertThat(here.runWithInput("Lorry", "apply", "--to", "au").out()).isEqualTo("ute");
  }

  @Test
  void completionIsAScriptThatBashTakes() throws IOException, InterruptedException {
    here.write("completion", here.run("completion").out());

    assertThat(here.shell("bash", "bash -c 'source ./completion && complete -p reword'").out())
        .contains("_complete_reword");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'rules': [{'find': ['a'], 'replace': ['b'], 'inflect': 'noun', 'case': 'exact', 'word': false, 'id': 'i',"
            + " 'message': 'm', 'severity': 'note', 'pick': 'random', 'urls': ['*'], 'examples': [{'input': 'a'}]}],"
            + " 'include': [], 'files': ['*'], 'exclude': [], 'settings': {}, '$schema': 's'}",
        "{'rules': [{'regex': 'a', 'replace': ''}]}",
        "{'rules': [{'regex': 'a', 'inflect': 'noun'}]}",
        "{'rules': [{'regex': 'a', 'find': 'a'}]}",
        "{'rules': [{'match': '#Fruit', 'replace': 'b'}], 'tags': {'Fruit': ['{apple}'], 'Nut': 'pecan'}}",
        "{'rules': [{'match': 'a', 'find': 'a'}]}",
        "{'rules': [{'match': 'a', 'inflect': 'noun'}]}",
        "{'rules': [], 'tags': ['a']}",
        "{'rules': [{'find': []}]}",
        "{'rules': [{'find': 'a', 'case': 'upper'}]}",
        "{'rules': [{'find': 'a', 'replase': 'b'}]}",
        "{'rules': [{'find': 'a', 'examples': [{'output': 'b'}]}]}",
        "{'rules': [], 'settings': {'doubtful': true, 'also': ['alt']}, 'disable': 'a'}",
        "{'rules': [], 'settings': {'doubtful': 'often'}}",
        "{'rules': [], 'settings': {'doubtfull': true}}",
        "{'rules': [], 'other': 1}"
      })
  void theSchemaAndTheReaderAgree(String rules) throws IOException {
    String json = rules.replace('\'', '"');
    here.write("r.json", json);
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Checkout.ROOT.resolve("schema/rules.schema.json")));

    assertThat(schema.validate(json, InputFormat.JSON).isEmpty())
        .isEqualTo(here.run("rules", "-r", "r.json").status() == 0);
  }
}
