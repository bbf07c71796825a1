package dev.lambent.scheme.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The outputs of repeated runs of one thing. */
record Runs(List<Output> outputs) {
  /**
   * Runs each contender {@code count} times, or until it fails. They take turns, so that a slow
   * spell of the machine falls on them all.
   */
  static <T> List<Runs> inTurns(List<T> contenders, int count, Function<T, Output> run) {
    List<Runs> all = contenders.stream().map(each -> new Runs(new ArrayList<>())).toList();
    for (int turn = 0; turn < count; turn++) {
      for (int i = 0; i < contenders.size(); i++) {
        List<Output> outputs = all.get(i).outputs;
        if (outputs.stream().allMatch(output -> output.failure() == null)) {
          outputs.add(run.apply(contenders.get(i)));
        }
      }
    }
    return all;
  }

  Figure median(String label) {
    return Figure.median(outputs.stream().map(output -> output.figure(label)).toList());
  }
}
