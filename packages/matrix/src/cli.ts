#!/usr/bin/env node
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { printable, runMain, stopSignal, UsageError } from '@testlevels/cli'
import { type Answer, bugs, change } from './cli/commands.ts'
import { drawHeatMap } from './cli/heat-map.ts'
import { parseArguments, type Request } from './cli/parse-arguments.ts'

await runMain('test-matrix', async () => {
  const request: Request = parseArguments(process.argv.slice(2))
  const { build, json, svg } = request.flags
  const signal: AbortSignal = stopSignal()
  const progress = (line: string): void => console.error(printable(line))
  try {
    const answer: Answer = await { change, bugs }[request.command](request, { build, signal, progress })
    console.log(json ? JSON.stringify(answer.data) : answer.text.split('\n').map(printable).join('\n'))
    if (svg !== undefined) {
      mkdirSync(dirname(svg), { recursive: true })
      writeFileSync(svg, drawHeatMap(answer.matrix))
    }
    return answer.exitCode
  } catch (error) {
    // Exit code 1 says that something survived, so every failure has to be a 2.
    throw new UsageError(signal.aborted ? 'interrupted' : (error as Error).message, { cause: error })
  }
})
