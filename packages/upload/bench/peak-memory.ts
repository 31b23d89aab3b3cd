// Loaded into the service by --import. It samples, because on Linux `maxRSS` starts at the parent's size.
import { isMainThread } from 'node:worker_threads'

if (isMainThread) {
  let peak = 0
  setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 10).unref()
  process.on('exit', () => console.error(`peak memory ${peak}`))
}
