#!/usr/bin/env node
import { LineWriter, runMain, stopSignal } from '@testlevels/cli'
import type { Context } from './cli/context.ts'
import { get } from './cli/get.ts'
import { parseArguments, type Request } from './cli/parse-arguments.ts'
import { serve } from './cli/serve.ts'

await runMain('ipgetter', async () => {
  const request: Request = parseArguments(process.argv.slice(2))
  const stdout = new LineWriter(process.stdout)
  const context: Context = {
    env: process.env,
    signal: stopSignal(),
    output: { result: (line) => stdout.log(line), message: (line) => void process.stderr.write(`${line}\n`) },
  }

  if (request.command === 'print') stdout.log(request.text.trimEnd())
  else if (request.command === 'serve') await serve(request, context)
  else await get(request, context)
  await stdout.finish()
  return 0
})
