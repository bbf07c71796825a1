package dev.lambent.scheme.source;

import java.util.Locale;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Spelling {
  private static final int LONGEST = 64;

  private Spelling() {}

  /** Returns {@code " (did you mean x?)"}, or the empty string. Of equals, the first one wins. */
  public static String suggestion(String wrong, Iterable<String> candidates) {
    if (wrong.length() > LONGEST) {
      return "";
    }
    String lower = wrong.toLowerCase(Locale.ROOT);
    int bound = Math.min(2, wrong.length() / 3) + 1;
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wrong.length()) < bound && !candidate.equals(wrong)) {
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < bound) {
          bound = distance;
          best = candidate;
        }
      }
    }
    return best == null ? "" : " (did you mean " + best + "?)";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
