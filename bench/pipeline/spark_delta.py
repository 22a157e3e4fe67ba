"""Builds a plan's tables as Delta tables with Spark in local mode."""

import json
import sys

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

plan, out, settings = sys.argv[1:]
spark = SparkSession.builder.master("local[*]").config(map=json.loads(settings)).getOrCreate()
spark.sparkContext.setLogLevel("ERROR")


def bronze(raw):
    if not raw["files"]:
        rows = spark.range(0).drop("id")
    else:
        reader = spark.read.schema(", ".join(f"`{name}` string" for name in raw["columns"]))
        if raw["format"] == "json":
            rows = reader.json(raw["files"], multiLine=raw["array"])
        else:
            rows = reader.csv(raw["files"], header=raw["header"], escape='"')
    return rows.withColumns(
        {
            "batch_id": F.lit(1),
            "ingestion_timestamp": F.current_timestamp(),
            "data_source": F.lit("f1"),
            "file_date": F.current_date(),
            "source_file": F.input_file_name(),
        }
    )


with open(plan, encoding="utf-8") as file:
    tables = json.load(file)
for table in tables:
    path = f"{out}/{table['folder']}"
    rows = bronze(table["raw"]) if "raw" in table else spark.sql(table["sql"])
    rows.write.format("delta").partitionBy(table.get("partitionBy", [])).save(path)
    spark.read.format("delta").load(path).createOrReplaceTempView(table["name"])
spark.stop()
