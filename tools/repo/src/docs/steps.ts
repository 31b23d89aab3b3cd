import { type CodeBlock, readPage } from './page.ts'

export type Step =
  | { kind: 'create' | 'append'; path: string; text: string }
  | { kind: 'change'; path: string; before: string; after: string }
  /** `output` is what the page quotes, if it does. */
  | { kind: 'run'; command: string; exitCode: number; output?: string }

const FILE_STEP = /\b(create|add\s+to|change)\s+`([^`]+)`:$/i

/**
 * What a block tells the reader to do.
 *
 * - After "Create `path`:" it is the whole file, after "Add to `path`:" its end, and after "Change `path`:" a diff.
 * - A `sh` block is typed as it stands.
 * - A `console` block has commands after `$`, each with its output. `<!-- exits 1 -->` above it says that they fail.
 */
export function stepsOf({ language, code, lead }: CodeBlock): Step[] {
  if (language === 'sh') return [{ kind: 'run', command: code, exitCode: 0 }]
  if (language === 'console') return commands(code, Number(/^<!-- exits (\d) -->$/.exec(lead)?.[1] ?? 0))

  const [, verb, path] = FILE_STEP.exec(lead) ?? []
  if (verb === undefined || path === undefined) return []
  if (/^change/i.test(verb))
    return [{ kind: 'change', path, before: side(code, '+'), after: side(code, '-') }]
  return [{ kind: /^create/i.test(verb) ? 'create' : 'append', path, text: `${code}\n` }]
}

function commands(transcript: string, exitCode: number): Step[] {
  return transcript
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [command = '', ...output] = part.split('\n')
      return { kind: 'run', command, exitCode, output: output.join('\n') }
    })
}

function side(diff: string, leaveOut: '+' | '-'): string {
  return diff
    .split('\n')
    .filter((line) => !line.startsWith(leaveOut))
    .map((line) => `${line.slice(1)}\n`)
    .join('')
}

/** The steps of a page, in order. */
export function readSteps(markdown: string): Step[] {
  return readPage(markdown).blocks.flatMap(stepsOf)
}

export { isQuotedFrom } from './snippet.ts'
