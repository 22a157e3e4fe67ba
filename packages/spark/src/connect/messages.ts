/**
 * The part of the Spark Connect protocol that SQL needs. Field numbers are those of Spark 4's
 * `spark/connect/*.proto`; a decoder skips the fields that are left out here.
 */
export const MESSAGES = `
syntax = "proto3";

message Empty {}
message User { string userId = 1; }
message Pair { string key = 1; optional string value = 2; }

message Relation {
  message Source { string format = 1; optional string schema = 2; repeated Pair options = 3; repeated string paths = 4; }
  message Read { Source dataSource = 2; }
  message Query { string query = 1; }
  message Kept { string relationId = 1; }
  message Expression { message Text { string expression = 1; } Text text = 4; }
  message Project { Relation input = 1; repeated Expression expressions = 3; }
  oneof kind { Read read = 2; Project project = 3; Query sql = 10; Kept kept = 37; }
}
message Command {
  message View { Relation input = 1; string name = 2; }
  message Statement { Relation input = 6; }
  message Checkpoint { Relation relation = 1; bool local = 2; bool eager = 3; }
  message Forget { Relation.Kept relation = 1; }
  oneof kind { View view = 3; Statement sql = 5; Checkpoint checkpoint = 14; Forget forget = 15; }
}
message Plan { oneof kind { Relation root = 1; Command command = 2; } }

message Type {
  message Decimal { int32 scale = 1; int32 precision = 2; }
  message Member { string name = 1; Type dataType = 2; }
  message Struct { repeated Member fields = 1; }
  message List { Type elementType = 1; }
  message Dictionary { Type keyType = 1; Type valueType = 2; }
  oneof kind {
    Empty void = 1; Empty binary = 2; Empty boolean = 3; Empty byte = 4; Empty short = 5; Empty integer = 6;
    Empty long = 7; Empty float = 8; Empty double = 9; Decimal decimal = 10; Empty string = 11; Empty char = 12;
    Empty varchar = 13; Empty date = 14; Empty timestamp = 15; Empty timestamp_ntz = 16; List array = 20;
    Struct struct = 21; Dictionary map = 22; Empty variant = 25;
  }
}

message ExecutePlanRequest { string sessionId = 1; User user = 2; Plan plan = 3; optional string serverSessionId = 8; }
message ExecutePlanResponse {
  message Batch { bytes data = 2; }
  Batch arrowBatch = 2; Type schema = 7; string serverSessionId = 15; Command.Forget checkpoint = 19;
}

message AnalyzePlanRequest {
  message Schema { Plan plan = 1; }
  string sessionId = 1; User user = 2; Schema schema = 4; optional string serverSessionId = 17;
}
message AnalyzePlanResponse { message Schema { Type schema = 1; } Schema schema = 2; }

message ConfigRequest {
  message Set { repeated Pair pairs = 1; }
  message Unset { repeated string keys = 1; }
  message Operation { oneof kind { Set set = 1; Unset unset = 6; } }
  string sessionId = 1; User user = 2; Operation operation = 3; optional string serverSessionId = 8;
}
message ConfigResponse { string serverSessionId = 4; }

message InterruptRequest { string sessionId = 1; User user = 2; int32 interruptType = 4; }
message InterruptResponse {}

message ReleaseSessionRequest { string sessionId = 1; User user = 2; }
message ReleaseSessionResponse {}

message FetchErrorDetailsRequest { string sessionId = 1; User user = 2; string errorId = 3; }
message FetchErrorDetailsResponse { message Failure { string message = 2; } repeated Failure errors = 2; }

// google.rpc.Status, whose details Spark fills with one google.rpc.ErrorInfo.
message Status {
  message ErrorInfo { map<string, string> metadata = 3; }
  message Any { ErrorInfo value = 2; }
  repeated Any details = 3;
}
`;

/** A setting or an option. */
interface Pair {
  readonly key: string;
  readonly value: string;
}

/** Files for one of Spark's readers. */
export interface FileSource {
  readonly format: string;
  readonly schema?: string;
  readonly options: readonly Pair[];
  readonly paths: readonly string[];
}

export type Relation =
  | { readonly read: { readonly dataSource: FileSource } }
  | {
      readonly project: { readonly input: Relation; readonly expressions: readonly { text: { expression: string } }[] };
    }
  | { readonly sql: { readonly query: string } }
  | { readonly kept: { readonly relationId: string } };

type Command =
  | { readonly view: { readonly input: Relation; readonly name: string } }
  | { readonly sql: { readonly input: Relation } }
  | { readonly checkpoint: { readonly relation: Relation; readonly local: boolean; readonly eager: boolean } }
  | { readonly forget: { readonly relation: { readonly relationId: string } } };

export type Plan = { readonly root: Relation } | { readonly command: Command };

/** One of Spark's types. `kind` is undefined for those that Delta cannot store. */
export interface SparkType {
  readonly kind?: string;
  readonly decimal: { readonly precision: number; readonly scale: number };
  readonly array: { readonly elementType: SparkType };
  readonly map: { readonly keyType: SparkType; readonly valueType: SparkType };
  readonly struct: { readonly fields: readonly { readonly name: string; readonly dataType: SparkType }[] };
}

/** What each method answers. */
export interface Responses {
  ExecutePlan: {
    arrowBatch: { data: Uint8Array } | null;
    schema: SparkType | null;
    checkpoint: { relation: { relationId: string } } | null;
  };
  AnalyzePlan: { schema: { schema: SparkType } };
  Config: { serverSessionId: string };
  Interrupt: object;
  ReleaseSession: object;
  FetchErrorDetails: { errors: { message: string }[] };
}

/** `InterruptRequest.interruptType` for every operation of a session. */
export const INTERRUPT_ALL = 1;

/** A record as the protocol's list of pairs. */
export const pairs = (record: Readonly<Record<string, string>>): Pair[] =>
  Object.entries(record).map(([key, value]) => ({ key, value }));
