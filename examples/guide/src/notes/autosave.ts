export interface Autosave {
  stop: () => void
}

/** Calls `save` every 30 seconds. While one save is still running, it starts no other. */
export function startAutosave(save: () => Promise<void>): Autosave {
  let saving = false
  const timer: NodeJS.Timeout = setInterval(() => {
    if (saving) return
    saving = true
    save()
      .catch(console.error)
      .finally(() => (saving = false))
  }, 30_000)
  return { stop: () => clearInterval(timer) }
}
