import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from './scratch-checkout.ts'

/** Checks one file of a project outside the checkout in strict TypeScript. Throws with the compiler's errors. */
export async function typeCheck(project: string, file: string, more = {}): Promise<void> {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    module: 'nodenext',
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    ...more,
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }))
  await run(project, [join(ROOT, 'node_modules/.bin/tsc')])
}
