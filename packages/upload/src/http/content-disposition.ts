const percentEncoded = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`

/** The `Content-Disposition` of RFC 6266: a plain name for old clients, and the exact one if that differs. */
export function contentDisposition(name: string): string {
  // A percent sign is left out as well, because some browsers decode what follows it.
  const plain: string = name.replace(/[^ -~]|["\\%]/gu, '_')
  const header = `inline; filename="${plain}"`
  if (plain === name) return header
  return `${header}; filename*=UTF-8''${encodeURIComponent(name).replace(/['()*]/g, percentEncoded)}`
}
