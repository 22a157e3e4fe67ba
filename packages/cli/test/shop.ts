import { scratch } from '../../../test/support/scratch.js';

/** The declarations of a small pipeline, for a module that has the library's functions in scope. */
export const TABLES = `
const orders = silver('orders', {
  from: bronze('orders'),
  key: ['order_id'],
  columns: { order_id: col.int().required(), city: col.string(), total: col.decimal(10, 2) },
});
const sales = mart('sales', {
  query: sql\`select city, sum(total) as total from \${orders} group by city\`,
  key: ['city'],
});
`;

export const NAMES = '{ bronze, col, mart, pipeline, silver, sql }';

/** A user's folder with raw files and a pipeline, and without any node_modules. */
export const shop = (files = {}) =>
  scratch({
    'shop.ts': `import ${NAMES} from 'podium-lake';${TABLES}export default pipeline(sales);`,
    'raw/orders.csv': 'order_id,city,total\n1,Oslo,10.50\n2,Oslo,4.25\n3,Lima,7\n',
    ...files,
  });

export const BUILD = ['build', '--pipeline', 'shop.ts', '--source', 'raw'];
