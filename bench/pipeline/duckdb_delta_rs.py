"""Computes a plan's tables in DuckDB, keeps them there for later ones, and writes them with delta-rs."""

import json
import sys

import duckdb
from deltalake import write_deltalake

plan, out = sys.argv[1:]
connection = duckdb.connect()
connection.execute("set timezone = 'UTC'")
with open(plan, encoding="utf-8") as file:
    tables = json.load(file)
for table in tables:
    connection.execute(f"create table {table['name']} as {table['sql']}")
    write_deltalake(
        f"{out}/{table['folder']}",
        connection.table(table["name"]).to_arrow_table(),
        partition_by=table.get("partitionBy") or None,
        configuration={"delta.enableChangeDataFeed": "true"},
    )
