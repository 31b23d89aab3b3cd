// What one would write without the poller: for each URL, ask, note the answer and sleep.
import { get } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

const CLIENTS = {
  async fetch(url) {
    const response = await fetch(url, { signal: AbortSignal.timeout(10_000) })
    await response.arrayBuffer()
    return `${response.status} ${response.statusText}`
  },
  async http(url) {
    const response = await new Promise((resolve) => get(url, resolve))
    response.resume()
    return `${response.statusCode} ${response.statusMessage}`
  },
}

const [client, count, intervalMs, ...urls] = process.argv.slice(2)
const lines = []

await Promise.all(
  urls.map(async (url) => {
    for (let check = 0; check < Number(count); check++) {
      lines.push(`${url} -- ${await CLIENTS[client](url)}`)
      await sleep(Number(intervalMs))
    }
  }),
)
// In one write, so that the comparison is of the checks and not of the poller's batched output.
console.log(lines.join('\n'))
