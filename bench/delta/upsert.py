import pyarrow.compute as pc
import pyarrow.parquet as pq
from deltalake import DeltaTable


def upsert(timed, out, source):
    with timed():
        rows = pq.read_table(source)
        keys = pc.min_max(rows["id"]).as_py()
        # The key range lets delta-rs skip files, as its guide to merge performance advises.
        predicate = f"target.id = source.id AND target.id >= {keys['min']} AND target.id <= {keys['max']}"
        merge = DeltaTable(out).merge(rows, predicate, source_alias="source", target_alias="target", streamed_exec=False)
        merge.when_matched_update_all().when_not_matched_insert_all().execute()
