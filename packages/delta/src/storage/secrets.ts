/** A location as it may be shown or stored: without the query and the password that a URL can carry. */
export function withoutSecrets(location: string): string {
  if (!/^[a-z][a-z0-9+.-]+:\/\//i.test(location)) return location;
  return location.replace(/\?.*$/s, '').replace(/:\/\/[^/@:]*:(?!\d+(?:\/|$))[^@]*@/, '://');
}

const signed = /\b(sig|signature|accountkey|sharedaccesssignature|credential|security-token|secret)=[^\s&;"'<,]+/gi;
const secretVariables = /^(AWS|AZURE)_.*(SECRET|TOKEN|PASSWORD|KEY|KEY_ID|CONNECTION_STRING)$/;

/** Blanks the secrets in a text from an SDK or a server, which may quote the request. */
export function redact(text: string, secrets: readonly (string | undefined)[]): string {
  const inEnvironment = Object.entries(process.env).map(([name, value]) => (secretVariables.test(name) ? value : ''));
  return [...secrets, ...inEnvironment]
    .flatMap((secret) => (secret && secret.length > 3 ? [secret, encodeURIComponent(secret)] : []))
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
    .replace(signed, '$1=***')
    .replace(/\b(Bearer|SharedKey) \S{16,}/g, '$1 ***');
}
