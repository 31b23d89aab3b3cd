import { globSync, readFileSync, writeFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Options } from 'tsup'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/

/** Writes the licence of each npm package that is in the bundle to `THIRD-PARTY-LICENSES.txt` beside it. */
export const bundledLicenses: Plugin = {
  name: 'bundled-licenses',
  setup(build) {
    build.initialOptions.metafile = true
    build.onEnd(({ metafile }) => {
      const files: string[] = Object.keys(metafile?.inputs ?? {})
      const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []))
      if (folders.size === 0) return
      const { outdir = 'dist' } = build.initialOptions
      mkdirSync(outdir, { recursive: true })
      writeFileSync(join(outdir, 'THIRD-PARTY-LICENSES.txt'), notices([...folders].toSorted()))
    })
  },
}

/** Packages that have the same licence text share one copy of it. */
function notices(folders: string[]): string {
  return [...Map.groupBy(folders, licenseText)]
    .map(([text, group]) => `${group.map(describe).join('\n')}\n\n${text}`)
    .join(`\n\n${'-'.repeat(80)}\n\n`)
}

function describe(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return `${name} ${version} (${license})`
}

function licenseText(folder: string): string {
  const files: string[] = globSync('{LICEN[CS]E,[Ll]icen[cs]e,NOTICE}*', { cwd: folder })
  return files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n')
}
