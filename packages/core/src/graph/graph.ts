import { PodiumError } from '@podium-lake/delta';
import { fingerprint } from './fingerprint.js';
import type { Pipeline } from './pipeline.js';
import { LAYERS, type Layer, type Table } from './table.js';

/** A table with its place in a pipeline. */
export interface GraphNode {
  readonly table: Table;
  readonly inputs: readonly Table[];
  /** Changes when the definition of the table, or of any table upstream, does. */
  readonly fingerprint: string;
}

/** A pipeline's tables, each after its inputs. */
export function graphOf({ tables }: Pipeline): GraphNode[] {
  const nodes = new Map<string, GraphNode>();
  const visit = (table: Table, path: readonly string[]): GraphNode => {
    const known = nodes.get(table.id);
    if (known) return known;
    if (path.includes(table.id)) throw cycle([...path.slice(path.indexOf(table.id)), table.id]);
    const inputs = [...new Set([...table.upstream(), ...(table.alsoReads?.(tables) ?? [])])];
    const upstream = inputs.map((input) => visit(input, [...path, table.id]).fingerprint).sort();
    const node = { table, inputs, fingerprint: fingerprint([table.kind, table.definition(tables), upstream]) };
    nodes.set(table.id, node);
    return node;
  };
  for (const layer of LAYERS) for (const table of tables) if (table.layer === layer) visit(table, []);
  return [...nodes.values()];
}

function cycle(path: readonly string[]): PodiumError {
  return new PodiumError(
    'GRAPH_CYCLE',
    `The pipeline has a cycle: ${path.join(' reads ')}. Nothing was built. Remove one of these references. ` +
      '(A dimension reads the sources of the facts that look it up, so such a source cannot read the dimension.)',
    { tables: path },
  );
}

/** The tables that these names mean: `layer.name`, or a name alone in any layer. */
export function tablesNamed(graph: readonly GraphNode[], names: readonly string[]): Table[] {
  const tables = graph.map((node) => node.table);
  return names.flatMap((name) => {
    const found = tables.filter((table) => table.id === name || table.name === name);
    if (found.length > 0) return found;
    const known = tables.map((table) => table.id).join(', ');
    throw new PodiumError('INVALID_OPTION', `The pipeline has no table ${name}. It has ${known}.`, { table: name });
  });
}

/** The part of a graph that building some tables, up to a layer, takes. */
export function subgraph(graph: readonly GraphNode[], wanted: readonly Table[], upTo: Layer): GraphNode[] {
  const needed = new Set(wanted);
  for (const node of graph.toReversed()) if (needed.has(node.table)) for (const input of node.inputs) needed.add(input);
  return graph.filter(({ table }) => needed.has(table) && LAYERS.indexOf(table.layer) <= LAYERS.indexOf(upTo));
}
