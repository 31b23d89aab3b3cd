/** Escapes control characters, so that outside text cannot forge a log line or drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** A message for stderr: the program's name, then the text, which keeps its line breaks. */
export function formatMessage(program: string, text: string): string {
  return `${program}: ${text.split('\n').map(printable).join('\n')}`
}
