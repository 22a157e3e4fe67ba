/** Runs one function of a module, and reports the time of its timed parts on the last line. */
const [module, name, input] = process.argv.slice(2);
let milliseconds = 0;

async function timed(work) {
  const start = performance.now();
  const result = await work();
  milliseconds += performance.now() - start;
  return result;
}

const rows = await (await import(module))[name](timed, JSON.parse(input));
const digits = (_, value) => (typeof value === 'bigint' ? String(value) : value);
console.log(`\nTIMED ${JSON.stringify({ milliseconds, rows }, digits)}`);
