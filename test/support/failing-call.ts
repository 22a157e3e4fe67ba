import fs from 'node:fs';

/** Does the work while one function of `node:fs` fails as the operating system would. */
export async function withFailingCall(call: string, code: string, work: () => Promise<unknown>) {
  const real = fs[call];
  fs[call] = () => {
    throw Object.assign(new Error(code), { code });
  };
  try {
    return await work();
  } finally {
    fs[call] = real;
  }
}
