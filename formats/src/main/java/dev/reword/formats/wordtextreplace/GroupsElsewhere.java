package dev.reword.formats.wordtextreplace;

import dev.reword.formats.reading.RulesElsewhere;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Counts the pairs of the groups that are off at the page address. It fetches no file and finds no
 * fault in them, since they must not bear on the groups that are on.
 */
final class GroupsElsewhere {
  private final Map<String, PairGroup> off = new LinkedHashMap<>();
  private final Set<String> counted = new HashSet<>();

  /**
   * Notes a group that is on, though it may lie in one that is off and be reached by an include.
   */
  void noteOn(PairGroup group) {
    counted.add(group.identity());
  }

  void noteOff(PairGroup group) {
    off.put(group.identity(), group);
  }

  boolean isEmpty() {
    return off.isEmpty();
  }

  /**
   * One entry for each set of patterns.
   *
   * @param groupNames the names by which an include means a group, not a file
   */
  List<RulesElsewhere> count(String format, Set<String> groupNames) {
    Map<List<List<String>>, List<PairGroup>> byUrls = new LinkedHashMap<>();
    off.values().forEach(group -> sort(group, List.of(), byUrls));
    List<RulesElsewhere> all = new ArrayList<>();
    byUrls.forEach(
        (urls, groups) -> {
          int pairs = 0;
          List<String> files = new ArrayList<>();
          for (PairGroup group : groups) {
            pairs += (int) group.members().values().stream().filter(PairGroup::isPair).count();
            if (group.mapping().get("__include") instanceof Node.Mapping includes) {
              files.addAll(textsOf(includes.entries().stream().map(Node.Entry::value).toList()));
            }
          }
          files.removeAll(groupNames);
          if (pairs > 0 || !files.isEmpty()) {
            all.add(new RulesElsewhere(format, pairs, files.stream().distinct().toList(), urls));
          }
        });
    return all;
  }

  private void sort(
      PairGroup group, List<List<String>> outer, Map<List<List<String>>, List<PairGroup>> byUrls) {
    if (!counted.add(group.identity())) {
      return;
    }
    List<List<String>> urls = new ArrayList<>(outer);
    if (group.mapping().get("__urls") instanceof Node.Sequence own) {
      urls.add(textsOf(own.list()));
    }
    byUrls.computeIfAbsent(urls, key -> new ArrayList<>()).add(group);
    for (Node.Entry member : group.members().values()) {
      if (member.value() instanceof Node.Mapping inner) {
        sort(new PairGroup(inner, group.context()), urls, byUrls);
      }
    }
  }

  private static List<String> textsOf(List<Node> nodes) {
    return nodes.stream().filter(Node::isText).map(Node::text).toList();
  }
}
