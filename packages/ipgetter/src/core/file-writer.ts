/**
 * Where the address is kept. `fileWriterSuite`, from `/testing`, checks an implementation against this.
 *
 * @example
 * await saveIP('/ip', { writer: myKeyValueStore })
 */
export interface FileWriter {
  /** The file's text, or `undefined` if there is no such file. */
  read(path: string): Promise<string | undefined>
  /** Replaces the whole text in one step, making the file and its folder if need be. */
  write(path: string, text: string): Promise<void>
  /** Removes the file, if there is one. */
  remove(path: string): Promise<void>
}

/** A file could not be read or changed. It is as it was before. */
export class FileError extends Error {
  override name = 'FileError'
}
