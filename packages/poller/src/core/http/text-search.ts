// Enough to tell where a character starts, even a family emoji of eleven code units.
const CONTEXT_LENGTH = 32

/**
 * Looks for text in text that arrives in pieces. A match starts and ends between characters as a reader sees them,
 * so "cafe" is not in "café", however the "é" is encoded.
 */
export class TextSearch {
  /** `at-end`: the text so far ends with a match, which an accent in the next piece would undo. */
  result: 'missing' | 'at-end' | 'found' = 'missing'
  readonly #wanted: string
  #tail = ''
  #segmenter: Intl.Segmenter | undefined

  constructor(wanted: string) {
    // "é" can be written as one code point or as two.
    this.#wanted = wanted.normalize('NFD')
  }

  add(piece: string): void {
    const wanted: string = this.#wanted
    const text: string = (this.#tail + piece).normalize('NFD')
    // A match that ends before the end of the tail has been judged already.
    const from: number = Math.max(0, this.#tail.length - wanted.length)
    this.#tail = text.slice(-(wanted.length + CONTEXT_LENGTH))
    this.result = 'missing'

    for (let at: number = text.indexOf(wanted, from); at !== -1; at = text.indexOf(wanted, at + 1)) {
      const end: number = at + wanted.length
      if (!this.#isBoundary(text, end) || !this.#isBoundary(text, at)) continue
      this.result = end === text.length ? 'at-end' : 'found'
      return
    }
  }

  #isBoundary(text: string, index: number): boolean {
    if (index === 0 || index === text.length) return true
    // The segmenter is slow, so it is spared the common cases: ASCII on both sides, and a Latin accent.
    if (text.charCodeAt(index - 1) < 0x80 && text.charCodeAt(index) < 0x80) return true
    if (/[\u0300-\u036f]/.test(text.charAt(index))) return false
    const start: number = Math.max(0, index - CONTEXT_LENGTH)
    this.#segmenter ??= new Intl.Segmenter()
    const characters: Intl.Segments = this.#segmenter.segment(text.slice(start, index + 2))
    return characters.containing(index - start)?.index === index - start
  }
}
