import { stopSignal } from '@testlevels/runtime'
import { main } from './main.ts'
import { measure } from './measure.ts'

process.exitCode = await main(process.argv.slice(2), process.env, {
  measure,
  signal: stopSignal(),
  print: console.log,
  warn: console.error,
})
