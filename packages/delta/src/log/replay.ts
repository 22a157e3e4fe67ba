/** From actions to state: PROTOCOL.md, "Action Reconciliation". Actions are applied from old to new. */
import type {
  Action,
  AddFile,
  AppTransaction,
  DomainMetadata,
  Metadata,
  Protocol,
  RemoveFile,
} from '../protocol/actions.js';
import { decodePath, vectorId } from '../protocol/file-identity.js';

/** Everything about a version but its files. */
export interface TableState {
  readonly protocol?: Protocol;
  readonly metadata?: Metadata;
  readonly transactions: ReadonlyMap<string, AppTransaction>;
  readonly domains: ReadonlyMap<string, DomainMetadata>;
}

export const NO_TABLE: TableState = { transactions: new Map(), domains: new Map() };

export function replayTable(before: TableState, batches: Iterable<readonly Action[]>): TableState {
  let { protocol, metadata } = before;
  const transactions = new Map(before.transactions);
  const domains = new Map(before.domains);
  for (const actions of batches) {
    for (const action of actions) {
      protocol = action.protocol ?? protocol;
      metadata = action.metaData ?? metadata;
      if (action.txn) transactions.set(action.txn.appId, action.txn);
      if (action.domainMetadata?.removed) domains.delete(action.domainMetadata.domain);
      else if (action.domainMetadata) domains.set(action.domainMetadata.domain, action.domainMetadata);
    }
  }
  return { protocol, metadata, transactions, domains };
}

/** The live files and the tombstones of a version. */
export class FileState {
  constructor(
    private readonly root: string,
    /** By decoded path, since a path is live under one deletion vector at most. */
    readonly live = new Map<string, AddFile>(),
    /** By decoded path and deletion vector. */
    readonly tombstones = new Map<string, RemoveFile>(),
  ) {}

  copy(): FileState {
    return new FileState(this.root, new Map(this.live), new Map(this.tombstones));
  }

  apply({ add, remove }: Action): void {
    if (add) {
      const path = decodePath(add.path, this.root);
      this.live.set(path, add);
      if (this.tombstones.size > 0) this.tombstones.delete(`${path}\0${vectorId(add.deletionVector)}`);
    } else if (remove) {
      const path = decodePath(remove.path, this.root);
      const vector = vectorId(remove.deletionVector);
      if (vectorId(this.live.get(path)?.deletionVector) === vector) this.live.delete(path);
      this.tombstones.set(`${path}\0${vector}`, remove);
    }
  }
}
