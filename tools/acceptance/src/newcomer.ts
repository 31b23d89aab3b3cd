import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { node20 } from '@testlevels/harness/node-20'
import { ROOT, run } from '@testlevels/harness/scratch-checkout'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { copyCheckout } from '@testlevels/harness/working-copy'
import { marked } from 'marked'

/** Someone who has Node.js 20 with its npm, git, and a clone in which nothing has run. */
export interface Newcomer {
  clone: string
  /** An empty npm project of their own. */
  project: string
  /** Where `npm install --global` puts its commands. */
  globalBin: string
  /** Runs commands in a shell, as typed. Returns their output, or throws if one fails. */
  type: (folder: string, commands: string, env?: NodeJS.ProcessEnv) => Promise<string>
}

// What a script inherits from pnpm, npm and turbo, and a user's shell does not have.
const FROM_A_SCRIPT = /^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|turbo_|node_compile_cache)/i

/** Their files are in `folder`, or else last until the test ends. */
export async function newcomer(folder?: string): Promise<Newcomer> {
  const home: string = folder ?? (await scratchFolder())
  const clone: string = join(home, 'clone')
  const project: string = join(home, 'project')
  const bin: string = join(home, 'bin')
  for (const each of [bin, project]) mkdirSync(each)
  copyCheckout(ROOT, clone)
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  symlinkSync(await node20(), join(bin, 'node'))
  for (const command of ['npm', 'npx']) symlinkSync(which(command), join(bin, command))

  const shell: NodeJS.ProcessEnv = {
    ...Object.fromEntries(
      Object.keys(process.env)
        .filter((name) => FROM_A_SCRIPT.test(name))
        .map((name) => [name, undefined]),
    ),
    PATH: [bin, '/usr/bin', '/bin'].join(delimiter),
    npm_config_prefix: home,
    npm_config_prefer_offline: 'true',
  }
  return {
    clone,
    project,
    globalBin: bin,
    type: (cwd, commands, env) => run(cwd, ['sh', '-e', '-c', commands], { ...shell, ...env }),
  }
}

function which(command: string): string {
  return realpathSync(execFileSync('which', [command], { encoding: 'utf8' }).trim())
}

/** The shell blocks of a Markdown page of this repository, those in a list included. */
export function shellBlocks(page: string): string[] {
  const blocks: string[] = []
  void marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), 'utf8')), (token) => {
    if (token.type === 'code' && token.lang === 'sh') blocks.push(token.text)
  })
  return blocks
}
