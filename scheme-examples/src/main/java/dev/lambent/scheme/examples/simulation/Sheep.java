package dev.lambent.scheme.examples.simulation;

import dev.lambent.scheme.Evaluation;
import dev.lambent.scheme.Export;
import dev.lambent.scheme.Script;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * An agent, which its script knows as {@code self}. An action happens when the sheep's turn ends,
 * so a script awaits the stage that it returns. Of several in one turn, the last counts.
 */
public final class Sheep {
  private final Meadow meadow;
  private final Evaluation mind;
  private CompletableFuture<Boolean> turn = new CompletableFuture<>();
  private @Nullable Runnable action;
  private int position;
  private int eaten;

  Sheep(Script behaviour, Meadow meadow, int position) {
    this.meadow = meadow;
    this.position = position;
    mind = behaviour.start(Map.of("self", this));
  }

  /** Returns the height of the grass some patches ahead, or behind if negative. */
  @Export
  public int look(int distance) {
    return meadow.grassAt((long) position + distance);
  }

  /** Moves one patch: ahead if {@code direction} is positive, back if it is negative. */
  @Export
  public CompletionStage<Boolean> walk(int direction) {
    action = () -> position += Integer.signum(direction);
    return turn;
  }

  /** Eats the grass here. */
  @Export
  public CompletionStage<Boolean> graze() {
    action = () -> eaten += meadow.mow(position);
    return turn;
  }

  void takeTurn(int steps) {
    mind.run(steps);
    if (action != null) {
      action.run();
      action = null;
      turn.complete(true);
      turn = new CompletableFuture<>();
    }
  }

  int eaten() {
    return eaten;
  }

  long stepsTaken() {
    return mind.usage().steps();
  }
}
