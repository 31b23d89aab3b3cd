/** The `Authorization` header for the user and password in a URL, or no header if it has neither. */
export function basicAuth({ username, password }: URL): { authorization?: string } {
  if (!username && !password) return {}
  return { authorization: `Basic ${percentDecode(`${username}:${password}`).toString('base64')}` }
}

/** The bytes of one part of a `URL`. Unlike `decodeURIComponent`, it accepts a password such as "100%". */
export function percentDecode(text: string): Buffer {
  const bytes: string = text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
  return Buffer.from(bytes, 'latin1')
}

/** Hides the user, password and query of text that was meant as a URL, so that an error can quote it. */
export function withoutSecrets(text: string): string {
  // An `@` after the start of a query may end a password, or be part of one. Then both sides of it are hidden.
  const query: number = text.search(/\?|password\s*=/i)
  const unclear: boolean = query !== -1 && text.lastIndexOf('@') > query
  return text
    .replace(unclear ? /^([\w-]+:\/\/)?.*/s : /^([\w-]+:\/\/)?.*(?=@)/s, '$1***')
    .replace(/([?&]|password\s*=).*/is, '$1***')
}
