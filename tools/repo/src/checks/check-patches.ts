// Part of `pnpm check`, not of the tests: the matrix runs those, and would take a stale patch for a catch.
import { git, workingFiles } from '@testlevels/harness/working-copy'
import { readPatch } from '../matrix/tool.ts'

const patches: string[] = workingFiles('.').filter((file) => file.endsWith('.patch'))
const problems: string[] = patches.flatMap((file) => {
  try {
    git('.', ['apply', '--check'], readPatch(file).diff)
    return []
  } catch (error) {
    return `${file} no longer applies. Make the same change to today's code, and save its diff.\n${(error as Error).message}`
  }
})

console.log(problems.join('\n') || `All ${patches.length} patches apply.`)
process.exitCode = problems.length > 0 ? 1 : 0
