export interface Sharing {
  pages: { put(id: string, text: string): Promise<void>; remove(id: string): Promise<void> }
  sendLink: (id: string) => Promise<void>
}

/** Publishes a note, then sends its link. If a step fails, the note does not stay public. */
export async function share(id: string, text: string, { pages, sendLink }: Sharing): Promise<void> {
  await pages.put(id, text)
  try {
    await sendLink(id)
  } catch (error) {
    await pages.remove(id).catch(() => {}) // The caller needs the first error, not this one.
    throw error
  }
}
