package org.solrclir.internal.adapting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FrequentKeysTest {
  @Test
  void keepsEveryHeavyKeyOfAStreamFarLargerThanItself() {
    Random random = new Random(7);
    for (int run = 0; run < 20; run++) {
      FrequentKeys keys = new FrequentKeys(200);
      Map<Long, Integer> exact = new HashMap<>();
      int length = 20_000;
      for (int i = 0; i < length; i++) {
        // Five keys are common early, and five others only late.
        long key =
            random.nextInt(5) == 0 ? random.nextInt(5) + 5L * (2 * i / length) : random.nextLong();
        keys.add(key, 1);
        exact.merge(key, 1, Integer::sum);
      }
      exact.values().removeIf(count -> count < 100);
      assertEquals(exact.keySet(), keys.heaviest(10));
    }
  }
}
