package io.ramplan.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PermutationTestTest {
  @Test
  void matchesTheExactTest() {
    // Of the 16 ways to sign these, 4 sum to 8 or more either way: +-10 and +-8.
    PermutationTest test = PermutationTest.ofMean(new double[] {-1, 2, 3, 4});

    assertThat(test.p()).isCloseTo(0.25, within(0.02));
    assertThat(test.effect()).isEqualTo(0.8);
  }

  @Test
  void noDifferenceIsNoEvidence() {
    assertThat(PermutationTest.ofMedian(new double[] {0, 0, 0}).p()).isEqualTo(1);
  }
}
