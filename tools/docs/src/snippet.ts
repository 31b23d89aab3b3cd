const GAP = /^\s*(?:\/\/|#) \.\.\.$/m

const normalize = (code: string): string =>
  code
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => `\n${line}\n`)
    .join('')

/** Whether the snippet's whole lines stand in the source, in order. A line `// ...` stands for any lines. */
export function isCutFrom(snippet: string, source: string): boolean {
  let rest: string = normalize(source)
  for (const piece of snippet.split(GAP).map(normalize)) {
    const start: number = rest.indexOf(piece)
    if (start < 0) return false
    rest = rest.slice(start + piece.length)
  }
  return true
}
