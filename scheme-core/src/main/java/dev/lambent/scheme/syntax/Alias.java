package dev.lambent.scheme.syntax;

import org.jspecify.annotations.Nullable;

/** The name of the identifiers that one expansion made from one name of its template. */
public final class Alias {
  final Mark mark;
  final Object original;
  final @Nullable Alias older;

  /**
   * What a top-level definition bound this name to. It is kept here and not in the environment, so
   * that it is collected along with the last code that can mention it.
   */
  public volatile @Nullable Object topLevelBinding;

  Alias(Mark mark, Object original, @Nullable Alias older) {
    this.mark = mark;
    this.original = original;
    this.older = older;
  }
}
