package dev.lambent.scheme.library;

import dev.lambent.scheme.data.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The features that {@code cond-expand} knows (R7RS appendix B). */
public final class Features {
  private static final List<String> FIXED =
      List.of(
          "r7rs",
          "lambent",
          "jvm",
          "full-unicode",
          "ratios",
          "exact-closed",
          "exact-complex",
          "ieee-float");

  private Features() {}

  static boolean has(Symbol feature) {
    String name = feature.name();
    return FIXED.contains(name)
        || (name.startsWith("srfi-")
            && StandardLibrary.INSTANCE.hasLibrary(
                "(srfi " + name.substring("srfi-".length()) + ")"));
  }

  public static List<Symbol> all() {
    List<Symbol> features = new ArrayList<>();
    for (String name : FIXED) {
      features.add(Symbol.of(name));
    }
    for (String library : StandardLibrary.INSTANCE.libraryNames()) {
      if (library.startsWith("(srfi ")) {
        features.add(
            Symbol.of("srfi-" + library.substring("(srfi ".length(), library.length() - 1)));
      }
    }
    return features;
  }
}
