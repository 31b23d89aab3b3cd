/** The program was called wrongly: a bad flag, variable or input file. It exits with code 2. */
export class UsageError extends Error {
  override name = 'UsageError'
}
