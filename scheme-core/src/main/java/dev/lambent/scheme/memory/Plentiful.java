package dev.lambent.scheme.memory;

/**
 * Something small that a script can have millions of. A {@link Census} that need not be exact
 * remembers only a few of them.
 */
public interface Plentiful {}
