import pyarrow as pa
from deltalake import DeltaTable, write_deltalake


def append(timed, out, appends, rows):
    batches = [
        pa.Table.from_pylist([{"id": batch * rows + row, "name": f"name {row}", "score": row + 0.5} for row in range(rows)])
        for batch in range(appends + 1)
    ]
    write_deltalake(out, batches[0])
    # Passing the open table, not its path, saves delta-rs from reading the log again for each append.
    table = DeltaTable(out)
    with timed():
        for batch in batches[1:]:
            write_deltalake(table, batch, mode="append")
