import { register } from 'node:module';
import { Socket } from 'node:net';
import { openStorage } from '../../packages/delta/src/index.js';

const hideSdks = `export const resolve = (name, context, next) =>
  next(/^@(aws-sdk|azure)/.test(name) ? name + '-not-installed' : name, context)`;

/** For `runTogether`: looks up one remote file, in a process that can reach only loopback. Gives it or the error. */
export default async function stat(location: string, { withoutSdks = false } = {}) {
  const { connect } = Socket.prototype;
  Socket.prototype.connect = function (...args) {
    const { host } = args.flat()[0];
    if (host !== '127.0.0.1') throw new Error(`A test may not connect to ${host}`);
    return connect.apply(this, args);
  };
  if (withoutSdks) register(`data:text/javascript,${encodeURIComponent(hideSdks)}`);
  try {
    return await (await openStorage(location, { attempts: 1 })).stat('');
  } catch ({ code, message }) {
    return { code, message };
  }
}
