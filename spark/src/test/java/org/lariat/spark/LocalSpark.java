package org.lariat.spark;

import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.GenericRow;

/**
 * The one session that all the tests share. It uses the fussiest serialiser, a Kryo that refuses
 * unregistered classes, and has so small a limit on results that it decides the method.
 */
final class LocalSpark {
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .appName("tests")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2L)
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .config("spark.kryo.registrationRequired", true)
          .config(
              "spark.kryo.classesToRegister",
              LariatModel.class.getName() + "," + GenericRow.class.getName())
          .config("spark.driver.maxResultSize", "4m")
          .getOrCreate();

  private LocalSpark() {}
}
