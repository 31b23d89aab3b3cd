/** Settles with `undefined` instead of an error that has one of these codes. */
export async function ignoreErrors<Result>(
  codes: string[],
  work: Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work
  } catch (error) {
    if (codes.includes(String((error as NodeJS.ErrnoException).code))) return undefined
    throw error
  }
}
