/** Does `work` `total` times, with `concurrency` under way at any moment. */
export async function atOnce(
  concurrency: number,
  total: number,
  work: () => Promise<unknown>,
): Promise<void> {
  let started = 0
  const keepWorking = async (): Promise<void> => {
    while (started++ < total) await work()
  }
  await Promise.all(Array.from({ length: concurrency }, keepWorking))
}
