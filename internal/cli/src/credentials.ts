/** The `Authorization` header for the user and password in a URL, or no header if it has neither. */
export function basicAuth({ username, password }: URL): { authorization?: string } {
  if (!username && !password) return {}
  // Not `decodeURIComponent`, which throws on a password such as "100%".
  const bytes: string = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
  return { authorization: `Basic ${btoa(bytes)}` }
}

/** Hides the user, password and query of text that was meant as a URL, so that an error can quote it. */
export function withoutSecrets(text: string): string {
  return text.replace(/^([\w-]+:\/\/)?.*@/s, '$1***@').replace(/([?&]).*/s, '$1***')
}
