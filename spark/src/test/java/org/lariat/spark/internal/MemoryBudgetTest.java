package org.lariat.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryBudgetTest {
  /** Ten triangles of 2,000 × 2,000 numbers. */
  private static final long TEN_FOLDS = 10L * Double.BYTES * 2000 * 2001 / 2;

  @ParameterizedTest
  @CsvSource({
    // master, the driver's gigabytes, partitions, settings, whether ten folds' sums fit
    "local[2],    1,  4,  '', false",
    "local[2],    4,  4,  '', true",
    "local[*],    4,  64, '', false",
    "'local[*,3]',4,  2,  '', true",
    "local[16],   4,  64, task.cpus=8, true",
    "local,       16, 4,  driver.maxResultSize=300m, false",
    "local,       16, 4,  driver.maxResultSize=0, true",
    "local,       16, 4,  serializer=org.apache.spark.serializer.KryoSerializer, false",
    "local,       16, 4,  serializer=org.apache.spark.serializer.KryoSerializer kryoserializer.buffer.max=512, true",
    "yarn,        16, 64, '', false",
    "yarn,        16, 64, executor.memory=2g, true",
    "yarn,        1,  64, executor.memory=64g, false",
    "yarn,        16, 64, executor.memory=2g executor.cores=4, false",
    "spark://h:1, 16, 64, executor.memory=4g, false",
    "spark://h:1, 16, 64, executor.memory=4g executor.cores=2, true"
  })
  void theTightestHeapOrLimitDecides(
      String master, long gigabytes, int partitions, String settings, boolean fits) {
    SparkConf conf = new SparkConf(false).setMaster(master);
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ", -1)) {
      String[] parts = setting.split("=", 2);
      conf.set("spark." + parts[0], parts[1]);
    }
    long largest = MemoryBudget.largestSum(conf, gigabytes << 30, 16, partitions);
    assertThat(largest >= TEN_FOLDS).isEqualTo(fits);
    assertThat(largest).as("a path without folds takes one pass").isGreaterThan(TEN_FOLDS / 10);
  }
}
