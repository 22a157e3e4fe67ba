"""What the tests ask of Spark. Rows travel as Parquet files, so no value is rounded on the way."""

from pyspark.sql import SparkSession

spark = None

# The tables are tiny, so compiling costs more than it saves.
QUICK = {
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms1g -XX:ReservedCodeCacheSize=256m",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.sources.parallelPartitionDiscovery.parallelism": "1",
    "spark.default.parallelism": "1",
    "spark.sql.adaptive.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
}


def start(settings):
    global spark
    exact = {"spark.sql.session.timeZone": "UTC", "spark.databricks.delta.retentionDurationCheck.enabled": "false"}
    spark = SparkSession.builder.master("local[2]").config(map={**QUICK, **exact, **settings}).getOrCreate()
    spark.sparkContext.setLogLevel("ERROR")


def sql(statement):
    return [row.asDict(recursive=True) for row in spark.sql(statement).collect()]


def export(query, out):
    # Tables keep Spark's default, INT96, which does not say that it is an instant.
    spark.conf.set("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
    try:
        spark.sql(query).coalesce(1).write.parquet(out)
    finally:
        spark.conf.unset("spark.sql.parquet.outputTimestampType")


def checkpoint(table):
    spark._jvm.org.apache.spark.sql.delta.DeltaLog.forTable(spark._jsparkSession, table).checkpoint()
