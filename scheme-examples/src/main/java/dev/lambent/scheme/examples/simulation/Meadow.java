package dev.lambent.scheme.examples.simulation;

import java.util.Random;

/** A ring of patches, on which grass grows at random. */
final class Meadow {
  private static final int TALLEST = 9;

  private final int[] grass;
  private final Random random = new Random(1);

  Meadow(int patches) {
    grass = random.ints(patches, 0, TALLEST + 1).toArray();
  }

  int grassAt(long position) {
    return grass[Math.floorMod(position, grass.length)];
  }

  int mow(int position) {
    int height = grassAt(position);
    grass[Math.floorMod(position, grass.length)] = 0;
    return height;
  }

  void grow() {
    for (int i = 0; i < grass.length / 10; i++) {
      int patch = random.nextInt(grass.length);
      grass[patch] = Math.min(TALLEST, grass[patch] + 1);
    }
  }
}
