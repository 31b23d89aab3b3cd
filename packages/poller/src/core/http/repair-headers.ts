/** The most that the headers of an answer may take. */
export const MAX_HEADER_BYTES = 64 * 1024

const HEADER = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:(.*)/s

/** Repairs the malformed headers of an HTTP answer, as browsers do. The body stays as it is. */
export class HeaderRepairer {
  /** What has come so far, or undefined once the headers have been passed on. Each character is one byte. */
  #held: string | undefined = ''

  /** Takes the next bytes of the answer, and returns those that are ready. */
  add(chunk: Buffer): Buffer {
    if (this.#held === undefined) return chunk
    const text: string = this.#held + chunk.toString('latin1')
    const end: number = text.search(/\r?\n\r?\n/)
    if (end === -1 && text.length <= MAX_HEADER_BYTES) {
      this.#held = text
      return Buffer.alloc(0)
    }
    this.#held = undefined
    // Headers that are too long go on as they are, for the parser to refuse.
    return Buffer.from(end === -1 ? text : repairHeaders(text.slice(0, end)) + text.slice(end), 'latin1')
  }
}

/** Drops a space before a colon, a line that is no header, and a header that only repeats an earlier one. */
function repairHeaders(head: string): string {
  const [status = '', ...lines] = head.replace(/\r?\n[ \t]+/g, ' ').split(/\r?\n/)
  const headers: string[] = lines.flatMap((line) => {
    const [, name, value] = HEADER.exec(line) ?? []
    return name ? [`${name.toLowerCase()}:${value}`] : []
  })
  return [status, ...new Set(headers)].join('\r\n')
}
