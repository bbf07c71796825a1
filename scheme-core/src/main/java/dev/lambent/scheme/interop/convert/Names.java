package dev.lambent.scheme.interop.convert;

import org.jspecify.annotations.Nullable;

/** How the names of Java and of Scheme stand for each other. */
public final class Names {
  private Names() {}

  /** Returns {@code price-of} for {@code priceOf}, and {@code parse-url} for {@code parseURL}. */
  public static String hyphenated(String camel) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < camel.length(); i++) {
      char c = camel.charAt(i);
      boolean startsWord =
          i > 0
              && Character.isUpperCase(c)
              && (!Character.isUpperCase(camel.charAt(i - 1))
                  || (i + 1 < camel.length() && Character.isLowerCase(camel.charAt(i + 1))));
      name.append(startsWord ? "-" : "").append(Character.toLowerCase(c));
    }
    return name.toString();
  }

  /** Returns {@code priceOf} for {@code price-of}. */
  public static String camel(String hyphenated) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < hyphenated.length(); i++) {
      char c = hyphenated.charAt(i);
      if (c != '-') {
        name.append(i > 0 && hyphenated.charAt(i - 1) == '-' ? Character.toUpperCase(c) : c);
      }
    }
    return name.toString();
  }

  /** Returns the constant of an enum that {@code name} stands for, or null. */
  public static @Nullable Object constant(Class<?> enumType, String name) {
    String underscored = name.replace('-', '_');
    Object similar = null;
    for (Object constant : enumType.getEnumConstants()) {
      String declared = ((Enum<?>) constant).name();
      if (declared.equals(name)) {
        return constant;
      } else if (similar == null && declared.equalsIgnoreCase(underscored)) {
        similar = constant;
      }
    }
    return similar;
  }
}
