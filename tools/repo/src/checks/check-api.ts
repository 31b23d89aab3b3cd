// Compares each package's built declarations with the snapshot in its api/ folder. `--write` renews that.
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { publishedPackages } from '../release/workspace.ts'

// A shared chunk has a hash in its name, which would turn every edit into a renamed file.
const withoutHashes = (text: string): string =>
  text.replace(/(?<=^|'\.\/)([\w.-]+)-[\w-]{8}(?=\.(d\.ts$|js'))/g, '$1.shared')

function readDeclarations(folder: string, normalize: (text: string) => string = String): Map<string, string> {
  return new Map(
    globSync('*.d.ts', { cwd: folder }).map((file) => [
      normalize(file),
      normalize(readFileSync(join(folder, file), 'utf8')),
    ]),
  )
}

for (const { name, folder } of publishedPackages('.')) {
  const snapshot: string = join(folder, 'api')
  const built: Map<string, string> = readDeclarations(join(folder, 'types'), withoutHashes)
  if (built.size === 0) throw new Error(`${name} has no declarations. Run: pnpm turbo build:types`)
  if (isDeepStrictEqual(built, readDeclarations(snapshot))) continue

  if (process.argv.includes('--write')) {
    rmSync(snapshot, { recursive: true, force: true })
    mkdirSync(snapshot)
    for (const [file, text] of built) writeFileSync(join(snapshot, file), text)
  } else {
    console.error(
      `The public types of ${name} differ from ${snapshot}. If that is meant, run: pnpm check:api --write`,
    )
    process.exitCode = 1
  }
}
