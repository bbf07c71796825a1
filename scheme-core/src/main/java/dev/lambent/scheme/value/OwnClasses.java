package dev.lambent.scheme.value;

/** Tells Lambent's classes from the host's, also when a shaded jar has moved their packages. */
public final class OwnClasses {
  private static final String ROOT_PACKAGE =
      OwnClasses.class
          .getPackageName()
          .substring(0, OwnClasses.class.getPackageName().lastIndexOf('.') + 1);

  private OwnClasses() {}

  public static boolean includes(Class<?> type) {
    return type.getName().startsWith(ROOT_PACKAGE)
        && type.getClassLoader() == OwnClasses.class.getClassLoader()
        && type.getProtectionDomain() == OwnClasses.class.getProtectionDomain();
  }
}
