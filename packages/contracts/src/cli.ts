#!/usr/bin/env node
import { runThenExit } from './cli/exit.ts'
import { main } from './cli/main.ts'
import { reserveStdout } from './cli/reserve-stdout.ts'

await runThenExit(() =>
  main(process.argv.slice(2), process.versions.node, {
    writeOut: reserveStdout(process.stdout, process.stderr),
    writeErr: (text) => process.stderr.write(text),
  }),
)
