// A user's program. The install check copies it into a project that has installed the package.
import { bronze, col, dimension, fact, Lakehouse, mart, PodiumError, pipeline, silver, sql } from 'podium-lake';
import { DeltaTable } from 'podium-lake/delta';
import { questions } from 'podium-lake/f1';
import { sparkEngine } from 'podium-lake/spark';

const customers = silver('customers', {
  from: bronze('customers'),
  key: ['customer_id'],
  columns: { customer_id: col.int().required(), name: col.string() },
});
const orders = silver('orders', {
  from: bronze('orders'),
  key: ['order_id'],
  columns: { order_id: col.int().required(), customer_id: col.int(), total: col.decimal(10, 2) },
});
const dimCustomers = dimension('dim_customers', { from: customers, key: ['customer_id'], surrogate: 'customer_sk' });
const factOrders = fact('fact_orders', { from: orders, key: ['order_id'], lookups: [dimCustomers] });
const spend = mart('spend', {
  query: sql`select c.name, sum(o.total) as spent from ${factOrders} o join ${dimCustomers} c using (customer_sk) group by c.name`,
  key: ['name'],
  columns: { name: col.string(), spent: col.decimal(12, 2) },
});

await using lake = await Lakehouse.open('orders-lake');
await lake.build(pipeline(spend), { source: 'raw' });

const spent: string[] = [];
for await (const row of lake.rows(spend)) spent.push(`${row.name} ${row.spent}`);

const table = await DeltaTable.open('orders-lake/gold/fact_orders');
const refusal = await DeltaTable.open('nowhere').catch((error: unknown) => error);
console.log(
  JSON.stringify({
    spent: spent.sort(),
    orders: Number(await table.count()),
    oneErrorClass: refusal instanceof PodiumError,
    hasQuestions: questions.length > 0,
    spark: typeof sparkEngine,
  }),
);
