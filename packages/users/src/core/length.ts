/** Counts code points, as Postgres does. `'😀'.length` is 2. */
export function validateLength(text: string, { min, max }: { min: number; max: number }): string | undefined {
  const length: number = Array.from(text).length
  return length < min || length > max ? `must have ${min} to ${max} characters, not ${length}` : undefined
}
