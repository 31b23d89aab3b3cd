const NOT_RUN = [
  /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|[^/]+\.lockb?)$/,
  /^\.(github|gitlab|circleci|changeset|husky|vscode|idea|devcontainer|yarn)\//,
  /(^|\/)\.(git\w+|gitlab-ci\.yml|editorconfig|npm\w+|nvmrc|node-version|\w+ignore|(eslint|prettier|oxlint|oxfmt|yarn)rc[^/]*)$/,
  /(^|\/)([jt]sconfig[^/]*|biome|knip|renovate|turbo|nx|jsr)\.json[c5]?$/,
  /(^|\/)(eslint|prettier|commitlint|stryker)\.config\.\w+$/,
  /(^|\/)(README|CHANGELOG|CONTRIBUTING|LICEN[CS]E|NOTICE|AUTHORS|CODEOWNERS|SECURITY)([-.][\w-]+)?(\.(md|txt))?(?<!\.[cm]?[jt]sx?)$/,
]
const TESTS = [
  /\.(test|spec|bench)(-d)?\.[cm]?[jt]sx?$|\.snap$/,
  /^(?!(.*\/)?src\/)(.*\/)?(tests?|specs?|e2e)\//,
  /(^|\/)__(tests|mocks|fixtures|snapshots)__\//,
  /(^|\/)vitest\.[^/]+$/,
]
const PROSE = /\.(mdx?|markdown|rst|adoc)$|^docs?\/.*\.(txt|png|jpe?g|gif|svg|webp|pdf)$/i
const SOURCE_FOLDER = /(^|\/)(src|lib|templates?|prompts?|data)\//

export type FileKind = 'source' | 'test' | 'left out'

/** `isNamedInCode` tells a template that a program reads from a page of the docs. */
export function kindOf(file: string, isNamedInCode: (file: string) => boolean): FileKind {
  if (TESTS.some((pattern) => pattern.test(file))) return 'test'
  if (NOT_RUN.some((pattern) => pattern.test(file))) return 'left out'
  if (!PROSE.test(file)) return 'source'
  return !/^docs?\//.test(file) && (SOURCE_FOLDER.test(file) || isNamedInCode(file)) ? 'source' : 'left out'
}
