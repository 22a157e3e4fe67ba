from deltalake import DeltaTable


def open_table(timed, location):
    with timed():
        table = DeltaTable(location)
        found = [table.version(), len(table.file_uris())]
    return found
