package dev.lambent.scheme.expander;

/** What a name means: a local or global variable, or a keyword. */
public interface Binding {}
