package org.lariat.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lariat.api.Workers;

class PooledWorkersTest {
  private final Workers workers = new PooledWorkers(3);

  @Test
  void aJobGetsItsHelperEvenIfItStartsAsThatIsLeaving() {
    Workers pair = new PooledWorkers(2);
    Random random = new Random(1);
    for (int job = 0; job < 150; job++) {
      // Neither task can finish until the other has started.
      Phaser meeting = new Phaser(2);
      assertThatCode(() -> pair.forEach(2, task -> meet(meeting))).doesNotThrowAnyException();
      long until = System.nanoTime() + PooledWorkers.SPIN_NANOS + random.nextInt(-3000, 3000);
      while (System.nanoTime() < until) {
        Thread.onSpinWait();
      }
    }
  }

  private static void meet(Phaser meeting) {
    try {
      meeting.awaitAdvanceInterruptibly(meeting.arrive(), 1, TimeUnit.MINUTES);
    } catch (InterruptedException | TimeoutException alone) {
      throw new IllegalStateException("no helper came", alone);
    }
  }

  @Test
  void everyTaskRunsOnceEvenWhenJobsNest() {
    AtomicIntegerArray runs = new AtomicIntegerArray(400);
    workers.forEach(
        20, outer -> workers.forEach(20, inner -> runs.incrementAndGet(20 * outer + inner)));
    assertThat(IntStream.range(0, 400).map(runs::get)).containsOnly(1);
  }

  @Test
  void aTasksExceptionReachesTheCaller() {
    assertThatThrownBy(() -> workers.forEach(9, task -> Objects.checkIndex(task, 8)))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
