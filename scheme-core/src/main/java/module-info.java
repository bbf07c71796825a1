/** Lambent, an embeddable R7RS Scheme. Start at {@code dev.lambent.scheme.Interpreter}. */
module dev.lambent.scheme {
  requires org.objectweb.asm;
  requires static jdk.management;
  requires static org.jspecify;

  exports dev.lambent.scheme;
  exports dev.lambent.scheme.data;
  exports dev.lambent.scheme.error;

  uses dev.lambent.scheme.BuiltinLibrary;
}
