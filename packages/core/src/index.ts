export {
  type DataType,
  decimalOf,
  type ErrorDetails,
  type Field,
  messageOf,
  openStorage,
  PodiumError,
  type Row,
  Sql,
  type SqlArgument,
  type SqlValue,
  type Storage,
  sql,
  withoutSecrets,
} from '@podium-lake/delta';
export { col } from './columns/col.js';
export {
  Column,
  type ColumnSpec,
  type Columns,
  type EpochUnit,
  field,
  fieldsOf,
  type RowOfColumns,
} from './columns/column.js';
export {
  CHANGE,
  type Engine,
  type EngineSession,
  type StagedRows,
  TABLE_PROPERTIES,
  type Write,
} from './engine/engine.js';
export { columnList, noRows, raise, same, sameColumns } from './engine/portable-sql.js';
export type { RawRead } from './engine/raw-read.js';
export { invalidDefinition } from './errors.js';
export { type DeclaredChart, type Pipeline, type PipelineOptions, pipeline } from './graph/pipeline.js';
export { isTable, type Layer, type RowOf, type Table, tableIdentity } from './graph/table.js';
export { Lakehouse, type LakehouseOptions } from './lakehouse.js';
export { assess, enclosed, flag, flagged, reasonOf, type Subject, withExamples } from './quality/assess.js';
export { enforce, limitInWords, NOTHING_PUBLISHED, rowsInWords, tooManyBad } from './quality/bad-rows.js';
export { type CheckReport, type CheckResult, checkLake } from './quality/check-lake.js';
export { type ColumnProfile, profileLake, type TableProfile } from './quality/profile-lake.js';
export { ABOUT_A_BAD_ROW } from './quality/quarantine-fields.js';
export { type OnFail, type Rule, type RuleOptions, type RuleResult, rule, validateRules } from './quality/rule.js';
export { columnsOfRule, hasSubquery, needsAllRows, ruleInputs, spansRows } from './quality/rule-reach.js';
export { freeName, screenRows } from './quality/screen-rows.js';
export type { LakeView, QueryOptions, QueryResult } from './read/lake-view.js';
export type { TableInfo } from './read/table-info.js';
export type { BuildOptions } from './run/build.js';
export type { RunEvent } from './run/events.js';
export type { RunOptions } from './run/exclusive-run.js';
export type { Content, Job, JobOutcome, RowCounts, Scope, Target } from './run/job.js';
export type { PlannedTable, Run, TableResult } from './run/run-record.js';
export { within } from './run/scope.js';
export type { Clock } from './schedule/clock.js';
export { type ScheduleEvent, type ScheduleOptions, schedule } from './schedule/schedule.js';
export {
  BRONZE_AUDIT_COLUMNS,
  BRONZE_AUDIT_FIELDS,
  type BronzeDelivery,
  type BronzeMemo,
  bronzeColumnKey,
  bronzeColumnName,
  bronzeMemo,
  type FileLayout,
  fieldKey,
  findBronzeColumn,
} from './source/bronze-contract.js';
export type { Delivery, FetchedSource, Intake, IntakeOptions, Source, SourceContext } from './source/source.js';
