const NUMBER = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** The digits of a decimal that is held as a whole number of 10^-scale. */
export function formatDecimal(unscaled: bigint | number, scale: number): string {
  if (scale === 0) return String(unscaled);
  const negative = unscaled < 0;
  const digits = String(negative ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${negative ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The number as a whole count of 10^-scale; undefined if the text is no number or would be rounded. */
export function parseDecimal(text: string, scale: number): bigint | undefined {
  const [, sign, whole = '', fraction = '', exponent = 0] = NUMBER.exec(text) ?? [];
  if (whole === '' && fraction === '') return undefined;
  const digits = BigInt(sign + whole + fraction);
  const shift = scale + Number(exponent) - fraction.length;
  if (shift === 0) return digits;
  const factor = 10n ** BigInt(Math.abs(shift));
  if (shift > 0) return digits * factor;
  return digits % factor === 0n ? digits / factor : undefined;
}
