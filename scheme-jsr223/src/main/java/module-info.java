/** Lambent as a {@code javax.script} engine, under the name {@code scheme}. */
@SuppressWarnings("module") // The digits name a specification, not a version.
module dev.lambent.scheme.jsr223 {
  requires transitive dev.lambent.scheme;
  requires transitive java.scripting;
  requires static org.jspecify;

  exports dev.lambent.scheme.jsr223;

  provides javax.script.ScriptEngineFactory with
      dev.lambent.scheme.jsr223.SchemeEngineFactory;
}
