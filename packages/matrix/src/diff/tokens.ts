// A comment that a migration tool reads, such as `-- migrate:up` or `--> statement-breakpoint`, is a token.
const SQL_TOKEN = /'[^']*'|"[^"]*"|`[^`]*`|\$(\w*)\$[^]*?\$\1\$|--[^\n]*|\/\*[^]*?\*\/|\w+|\S/g
const SQL_COMMENT = /^(--(?!>|\s*(\+|name:|migrate:|up\b|down\b))|\/\*(?![!+]))/i
const CSS_TOKEN = /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|url\([^)]*\)|\/\*[^]*?\*\/|[{};,]|((?!\/\*)[^\s{};,"'])+/g

const HASH_COMMENTED = /\.(ya?ml|toml|sh|bash|graphql|gql)$|(^|\/)(Dockerfile|\.env(\.\w+)?)$/
/** In a here-document, a block of YAML, a continued line or a long string, a line that starts with # is text. */
const MAY_HOLD_TEXT = /<<|["']|\\\s*$|\s[|>][-+\d]*\s*(#.*)?$/
const HASH_COMMENT = /^\s*(#(?!!|\s*(syntax|escape)=|import\b)|$)/

/** A text without its comments and layout, or `undefined` where they cannot be told from the rest. */
export function tokensOf(file: string, text: string): string[] | undefined {
  if (file.endsWith('.sql')) return (text.match(SQL_TOKEN) ?? []).filter((token) => !SQL_COMMENT.test(token))
  if (file.endsWith('.css')) return (text.match(CSS_TOKEN) ?? []).filter((token) => !token.startsWith('/*'))
  if (!HASH_COMMENTED.test(file)) return undefined
  const lines: string[] = text.split(/\r?\n/)
  const code: string[] = lines.filter((line) => !HASH_COMMENT.test(line))
  return code.some((line) => MAY_HOLD_TEXT.test(line.replace(/"[^"]+"|'[^']+'|""(?!")|''(?!')/g, '')))
    ? lines
    : code
}
