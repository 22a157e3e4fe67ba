import * as assert from 'uvu/assert';

/** Asserts that the work fails with this error code and a message that holds every pattern; returns the error. */
export async function rejects(work, code: string, ...patterns: (string | RegExp)[]) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    assert.is(error.code, code, `expected ${code}, got ${error.code}: ${error.stack}`);
    for (const pattern of patterns) assert.match(error.message, pattern, `no ${pattern} in: ${error.message}`);
    return error;
  }
  assert.unreachable(`expected ${code}, but nothing was thrown`);
}
