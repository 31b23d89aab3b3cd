// A program that outlives test-matrix, to clean up even after `kill -9`. Each line of its input is a process
// group that has started, or with a minus one that has ended. The input ends when test-matrix does.
import { rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { endProcesses } from './processes.ts'

const [folder = '', variable = ''] = process.argv.slice(2)
const groups = new Set<number>()

for await (const line of createInterface(process.stdin)) {
  if (Number(line) > 0) groups.add(Number(line))
  else groups.delete(-Number(line))
}
await endProcesses([...groups], variable)
rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
