package dev.lambent.scheme.cli;

/** Names this build, from the manifest of its jar. */
final class Version {
  private Version() {}

  static String describe() {
    String version = Version.class.getPackage().getImplementationVersion();
    return "Lambent "
        + (version != null ? version : "(unpackaged)")
        + " on Java "
        + System.getProperty("java.version");
  }
}
