export interface Files {
  /** Resolves with `undefined` if there is no such file. */
  read: (path: string) => Promise<string | undefined>
  write: (path: string, text: string) => Promise<void>
}

export interface Dependencies {
  getAddress: () => Promise<string>
  files: Files
}

export async function saveAddress(path: string, { getAddress, files }: Dependencies): Promise<boolean> {
  const address: string = await getAddress()
  const text = `${address}\n`
  if ((await files.read(path)) === text) return false
  await files.write(path, text)
  return true
}
