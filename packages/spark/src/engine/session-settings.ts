/** What each session is set to, whatever the cluster's defaults, so that SQL means what it means on DuckDB. */
export const SESSION_SETTINGS = {
  'spark.sql.session.timeZone': 'UTC',
  'spark.sql.timestampType': 'TIMESTAMP_LTZ',
  'spark.sql.caseSensitive': 'false',
  // An overflow or a bad cast is an error, and "name" is a column.
  'spark.sql.ansi.enabled': 'true',
  'spark.sql.ansi.doubleQuotedIdentifiers': 'true',
  // Text stays text: Spark would replace variables even inside quotes.
  'spark.sql.variable.substitute': 'false',
  'spark.sql.parser.escapedStringLiterals': 'false',
  // No file and no field is passed over in silence.
  'spark.sql.files.ignoreCorruptFiles': 'false',
  'spark.sql.files.ignoreMissingFiles': 'false',
  'spark.sql.csv.parser.columnPruning.enabled': 'false',
  'spark.sql.sources.partitionOverwriteMode': 'static',
  // Parquet that every reader takes the same way.
  'spark.sql.parquet.outputTimestampType': 'TIMESTAMP_MICROS',
  'spark.sql.parquet.datetimeRebaseModeInRead': 'CORRECTED',
  'spark.sql.parquet.datetimeRebaseModeInWrite': 'CORRECTED',
  // A commit without rows still records which inputs were consumed.
  'spark.databricks.delta.skipRecordingEmptyCommits': 'false',
  'spark.databricks.delta.history.metricsEnabled': 'true',
} as const;
