export interface Disk {
  write(path: string, text: string): Promise<void>
}

export interface Dependencies {
  disk: Disk
  now: () => Date
}

/** Writes the notes to a file that is named after today. With no notes, it writes nothing. */
export async function backUp(notes: string[], { disk, now }: Dependencies): Promise<void> {
  if (notes.length === 0) return
  const day: string = now().toISOString().slice(0, 10)
  await disk.write(`${day}.txt`, notes.join('\n'))
}
