import { type Host, LineWriter, runMain, stopSignal } from '@testlevels/runtime'
import type { Context, Dependencies } from './context.ts'
import { get } from './get.ts'
import { parseArguments, type Settings } from './parse-arguments.ts'
import { serve } from './serve.ts'

/** The whole program. `host` is the process, and gets the exit code. */
export function main(
  host: Host & Pick<NodeJS.Process, 'argv' | 'env'>,
  dependencies: Dependencies,
): Promise<void> {
  const run = async (): Promise<number> => {
    const settings: Settings = parseArguments(host.argv.slice(2))
    const stdout = new LineWriter(host.stdout)
    const context: Context = {
      ...dependencies,
      env: host.env,
      signal: stopSignal(host),
      output: { result: (line) => stdout.log(line), message: (line) => void host.stderr.write(`${line}\n`) },
    }

    if (settings.command === 'print') stdout.log(settings.text.trimEnd())
    else if (settings.command === 'serve') await serve(settings, context)
    else await get(settings, context)
    await stdout.finish()
    return 0
  }
  return runMain('ipgetter', run, host)
}
