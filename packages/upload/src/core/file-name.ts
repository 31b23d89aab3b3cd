const MAX_LENGTH = 255

/** The name to show for an upload: what the client sent, without folders or control characters. */
export function displayName(sent: string): string {
  const base: string = sent.slice(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1)
  // Text direction overrides are removed too, because they can make "gpj.exe" read as "exe.jpg".
  const name: string = base.replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '').trim()
  return ['', '.', '..'].includes(name) ? 'image' : shortened(name)
}

/** Cuts out of the middle, so that the extension stays. */
function shortened(name: string): string {
  const characters: string[] = Array.from(name)
  if (characters.length <= MAX_LENGTH) return name
  return [...characters.slice(0, MAX_LENGTH - 17), '…', ...characters.slice(-16)].join('')
}
