export interface Job {
  suspend: () => void
  resume: () => void
}

export function startJob(task: () => void, everyMs: number): Job {
  let timer: NodeJS.Timeout | undefined
  let dueAt = 0
  let leftMs = 0

  function runIn(ms: number): void {
    dueAt = Date.now() + ms
    timer = setTimeout(() => {
      runIn(everyMs)
      task()
    }, ms)
  }

  runIn(everyMs)
  return {
    suspend() {
      if (timer === undefined) return
      clearTimeout(timer)
      timer = undefined
      leftMs = dueAt - Date.now()
    },
    resume() {
      if (timer === undefined) runIn(leftMs)
    },
  }
}
