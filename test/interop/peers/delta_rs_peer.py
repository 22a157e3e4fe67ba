"""What the tests ask of delta-rs. Rows travel as Parquet files, so no value is rounded on the way."""

import pyarrow as pa
import pyarrow.parquet as pq
from deltalake import DeltaTable, QueryBuilder, write_deltalake


def version(table):
    return DeltaTable(table).version()


def history(table):
    return list(DeltaTable(table).history())


def export(table, out, at=None, where="true"):
    # The pyarrow reader refuses deletion vectors and column mapping; this one does not.
    query = QueryBuilder().register("t", DeltaTable(table, version=at))
    pq.write_table(pa.table(query.execute(f"select * from t where {where}").read_all()), out)


def export_changes(table, out, start, end=None):
    pq.write_table(pa.table(DeltaTable(table).load_cdf(start, end).read_all()), out)


def write(table, rows, options):
    write_deltalake(table, pq.read_table(rows), **options)


def upsert(table, rows, on):
    merge = DeltaTable(table).merge(pq.read_table(rows), on, source_alias="source", target_alias="target")
    merge.when_matched_update_all().when_not_matched_insert_all().execute()


def optimize(table):
    DeltaTable(table).optimize.compact()


def method(table, name, options=None):
    return getattr(DeltaTable(table), name)(**(options or {}))
