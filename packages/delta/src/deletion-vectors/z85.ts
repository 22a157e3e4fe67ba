/** The Base85 variant that Delta uses: https://rfc.zeromq.org/spec/32/. */
import { PodiumError } from '../errors.js';

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#';

/** What is wrong with a vector's bytes. The reader adds which table and file it belongs to. */
export function malformed(problem: string): PodiumError {
  return new PodiumError('CORRUPT_DELETION_VECTOR', problem);
}

/** The length of `bytes` must be a multiple of four. */
export function encodeZ85(bytes: Buffer): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    const word = bytes.readUInt32BE(at);
    for (let power = 4; power >= 0; power--) text += ALPHABET[Math.floor(word / 85 ** power) % 85];
  }
  return text;
}

/** Java pads a short last group with zero bytes; Rust writes one '#' in front for each byte that it lacks. */
export function decodeZ85(encoded: string): Buffer {
  const lacking = /^#{0,3}/.exec(encoded.slice(-5))?.[0].length ?? 0;
  const text = encoded.slice(0, -5) + '0'.repeat(lacking) + encoded.slice(-5).slice(lacking);
  if (text.length % 5 !== 0) throw malformed('its Z85 text is cut short');
  const bytes = Buffer.alloc((text.length / 5) * 4);
  for (let group = 0; group < text.length / 5; group++) {
    let word = 0;
    for (let at = group * 5; at < group * 5 + 5; at++) {
      const digit = ALPHABET.indexOf(text.charAt(at));
      word = word * 85 + digit;
      if (digit < 0 || word > 0xffffffff) throw malformed('it is not Z85 text');
    }
    bytes.writeUInt32BE(word, group * 4);
  }
  return Buffer.concat([bytes.subarray(0, -4), bytes.subarray(-4).subarray(lacking)]);
}
