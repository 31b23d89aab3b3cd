import { cp, readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'

const ON_ALPINE = '--import=data:text/javascript,process.report.getReport=()=>({header:{}})'

/** What `npm run` gives to the shell. */
async function commandOf(script: string) {
  const { scripts } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'))
  return [scripts[`pre${script}`], scripts[script]].filter(Boolean).join(' && ')
}

test.for(['test', 'start', 'setup'])(
  'npm run %s on Alpine says what is supported in one line, and installs nothing',
  async (script, { skip }) => {
    skip(process.platform !== 'linux', 'only Linux can be made to look like Alpine')
    const cwd = await scratchFolder()
    for (const path of ['package.json', 'tools/repo/src/platform']) {
      await cp(join(ROOT, path), join(cwd, path), { recursive: true })
    }

    const { code, stderr } = await runProgram(['-c', await commandOf(script)], {
      command: 'sh',
      cwd,
      env: { NODE_OPTIONS: ON_ALPINE },
    })

    expect(stderr).toMatch(/^Test Levels runs on Linux with glibc.*\n$/)
    expect(code).toBe(2)
    expect(await readdir(cwd)).toEqual(['package.json', 'tools'])
  },
)
