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

const withoutTimes = (output: string): string =>
  output.replace(/\b\d+(\.\d+)?m?s\b/g, 'TIME').replace(/ +/g, ' ')

/** Whether a command printed the quoted lines, in order. A line `...` stands for any lines. Times may differ. */
export function isQuotedFrom(quote: string, output: string): boolean {
  return isCutFrom(withoutTimes(quote).replace(/^ ?\.\.\.$/gm, '// ...'), withoutTimes(output))
}
