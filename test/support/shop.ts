import { bronze } from '../../packages/bronze/src/index.js';
import { col, pipeline, sql } from '../../packages/core/src/index.js';
import { dimension, fact, mart } from '../../packages/gold/src/index.js';
import { silver } from '../../packages/silver/src/index.js';

/** A small pipeline with one table of each kind. Each part can be given other options. */
export function shop(changes: Record<string, object> = {}) {
  const customers = silver('customers', {
    from: bronze('customers'),
    key: ['customer_id'],
    columns: { customer_id: col.int(), name: col.string(), region: col.string() },
    ...changes.customers,
  });
  const orders = silver('orders', {
    from: bronze('orders'),
    key: ['order_id'],
    columns: { order_id: col.int(), customer_id: col.int(), day: col.date(), amount: col.int() },
    ...changes.orders,
  });
  const dim = dimension('dim_customers', {
    from: customers,
    key: ['customer_id'],
    surrogate: 'customer_sk',
    ...changes.dim,
  });
  const sales = fact('fact_orders', { from: orders, key: ['order_id'], lookups: [dim], ...changes.sales });
  const regions = mart('regions', {
    query: sql`select d.region, sum(f.amount) as total from ${sales} f join ${dim} d using (customer_sk) group by 1`,
    key: ['region'],
    columns: { region: col.string(), total: col.int() },
    groupBy: ['region'],
    ...changes.regions,
  });
  return { customers, orders, dim, sales, regions, pipeline: pipeline(regions) };
}

const csv =
  (header: string) =>
  (...rows: string[]) =>
    [header, ...rows, ''].join('\n');
export const customersCsv = csv('customer_id,name,region');
export const ordersCsv = csv('order_id,customer_id,day,amount');

export const firstDay = {
  '2024-01-01/customers.csv': customersCsv('20,Bo,south', '10,Ada,north'),
  '2024-01-01/orders.csv': ordersCsv('1,10,2024-01-01,5', '2,20,2024-01-01,7'),
};

export const secondDay = {
  '2024-01-02/customers.csv': customersCsv('5,Cy,east', '20,Bo,north'),
  '2024-01-02/orders.csv': ordersCsv('1,10,2024-01-01,6', '3,5,2024-01-02,9'),
};
