package org.lariat.datasets.internal.column;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lariat.datasets.internal.source.Texts;

/** Finds levels that a person would read as one: York and YORK, or New York and NewYork. */
final class Spellings {
  private Spellings() {}

  /** Each set of levels that differ only in case, spaces, a final stop or a character's form. */
  static List<List<String>> alike(List<String> levels) {
    Map<String, List<String>> byKey = new LinkedHashMap<>();
    for (String level : levels) {
      byKey.computeIfAbsent(key(level), unused -> new ArrayList<>(1)).add(level);
    }
    return byKey.values().stream()
        .filter(group -> group.size() > 1 && !areGenotypes(group, levels))
        .toList();
  }

  /** The first level that is another spelling of this word. */
  static Optional<String> among(List<String> levels, String word) {
    String key = key(word);
    return levels.stream().filter(level -> key(level).equals(key)).findFirst();
  }

  private static String key(String level) {
    StringBuilder key = new StringBuilder();
    for (char c : Texts.fold(Normalizer.normalize(level, Normalizer.Form.NFKC)).toCharArray()) {
      if (c > ' ' && !Character.isSpaceChar(c) && Character.getType(c) != Character.FORMAT) {
        key.append(c);
      }
    }
    int last = key.length() - 1;
    return last > 0 && key.charAt(last) == '.' ? key.substring(0, last) : key.toString();
  }

  /** In a column of AA, Aa and aa, the case is the content. */
  private static boolean areGenotypes(List<String> group, List<String> levels) {
    String key = key(group.get(0));
    return group.size() == levels.size() && key.length() == 2 && key.charAt(0) == key.charAt(1);
  }
}
