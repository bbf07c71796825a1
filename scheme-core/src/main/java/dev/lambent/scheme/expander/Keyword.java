package dev.lambent.scheme.expander;

/** The meaning of a name that starts a form: a {@link CoreForm} or a {@link Macro}. */
public interface Keyword extends Binding {}
