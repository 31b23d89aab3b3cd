import type { FileWriter } from '../core/file-writer.ts'

/** Remembers the address between the checks of a watch that was given no file. */
export class MemoryFileWriter implements FileWriter {
  readonly #files: Map<string, string>

  constructor(files: Record<string, string> = {}) {
    this.#files = new Map(Object.entries(files))
  }

  async read(path: string): Promise<string | undefined> {
    return this.#files.get(path)
  }

  async write(path: string, text: string): Promise<void> {
    this.#files.set(path, text)
  }

  async remove(path: string): Promise<void> {
    this.#files.delete(path)
  }
}
