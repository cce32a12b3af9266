package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a Vale project mends without trust, with the real tagger. */
class MechanicalEditsTest {
  private static Rewriter rewriter;

  @BeforeAll
  static void loadProject(@TempDir Path folder) throws IOException {
    Workspace here = new Workspace(folder);
    here.write(
        "s/Vocab/V/accept.txt",
        "Go\nGit\nGitHub\nREST\nconfig\nnpm\nLinux\nURL\nNode\nWHO\nSAM\nMB\niOS\nNode.js\nPython\nPoetry\nKubernetes\n");
    here.write(
        "s/House/Swaps.yml",
        """
        extends: substitution
        message: Use %s
        swap:
          set[- ]up: setup
          log into: log in to
          file names: filenames
          e-mail: email
          can not: cannot
          re-sign: resign
          on demand: on-demand
          it's: its
          howto: how-to
          Subversion: sub-version
          check box: checkbox
          down time: downtime
          family-friendly: family friendly
          ’: "'"
          (\\d+)-(\\d+): $1–$2
          '"(,)"\\.': '"$1."'
          zip: .zip
          1\\.5: '15'
        """);
    here.write(
        "s/House/Stops.yml",
        """
        extends: existence
        message: m
        nonword: true
        action: {name: edit, params: [trim_right, .!]}
        tokens: ['\\w!(?:\\s|$)', '[a-z.]\\.$']
        """);
    here.write(
        "s/House/Spacing.yml",
        """
        extends: existence
        message: m
        nonword: true
        action: {name: edit, params: [regex, ' +', ' ']}
        tokens: ['[a-z][.?!] {2,}[A-Z]']
        """);
    Path project =
        here.write(".vale.ini", "StylesPath = s\nVocab = V\n[*]\nBasedOnStyles = Vale, House\n");
    rewriter = Rewriter.of(Rules.builder().add(project).onWarning(warning -> {}).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          We use github and git on LINUX => We use GitHub and Git on Linux
          See [github](a) or NPM => See [GitHub](a) or npm
          Read the Config first => Read the config first
          Send an e-mail, the set up is done => Send an email, the setup is done
          You can not list the file names here => You cannot list the filenames here
          An on demand service => An on-demand service
          The the door is is shut => The door is shut
          Use **github** or a github-hosted python => Use **GitHub** or a GitHub-hosted Python
          Use the the the server server here => Use the server here
          See pages 3-5 => See pages 3–5
          That will do.  We stop => That will do. We stop
          ^# The end.^ => ^# The end^
          """)
  void mends(String text, String expected) {
    assertThat(rewriter.apply(text, DocumentType.MARKDOWN)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "We go there and rest on a node",
        "Then run git add, or *git* alone",
        "Take ts-github, docs/howto and -howto",
        "Config comes first",
        "# RUNNING LINUX SYSTEMS",
        "You set up the server, and it can be set-up anew",
        "Then log into it",
        "The file names its author",
        "It can not only read but write",
        "We re-sign it on demand, and it's a zip of 1.5 MB",
        "It had had to log in in time, and what it is is clear",
        "A *word* word, and Bora Bora",
        "Stop it! We mean it.",
        "Who knows? Ask Sam about poetry",
        "It has 100 Mb and Cisco IOS",
        "Take node-js and url[0], run python manage.py, or pip install kubernetes",
        "Import a Subversion repository",
        "Please check box 3, as I wrote down time stamps",
        "A family-friendly day is 2024-01-15",
        "Read `foo`’s manual, and set it to \",\".",
        "Turn it on on Monday, and when the tests pass pass them on",
        "apples\napples\npears",
        "# Cats, dogs etc.",
        "# How do i..."
      })
  void holdsWhatOnlyLooksMechanical(String text) {
    assertThat(rewriter.check(text, DocumentType.MARKDOWN)).isNotEmpty();
    assertThat(rewriter.apply(text, DocumentType.MARKDOWN)).isEqualTo(text);
  }
}
