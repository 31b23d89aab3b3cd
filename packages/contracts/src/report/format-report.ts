import { printable } from '@testlevels/runtime'
import {
  count,
  type InteractionReport,
  interactionsOf,
  type Mismatch,
  type Report,
  UNKNOWN_FIELD,
} from './report.ts'

const LONGEST_VALUE = 300

const shorten = (text: string): string =>
  text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}... (${text.length} characters)` : text

function mismatchLines({ place, problem, expected, found }: Mismatch): string[] {
  return [
    `        ${place}: ${shorten(problem)}`,
    `          expected: ${shorten(expected)}`,
    `          found:    ${shorten(found)}`,
  ]
}

function outcomeLines(interaction: InteractionReport): string[] {
  const given: string[] = interaction.states.map(({ name, params }) =>
    Object.keys(params).length > 0 ? `${name} ${shorten(JSON.stringify(params))}` : name,
  )
  const title: string = interaction.description + (given.length > 0 ? `, given ${given.join(' and ')}` : '')
  switch (interaction.status) {
    case 'passed':
      return [`  ok    ${title}`]
    case 'failed':
      return [`  FAIL  ${title}`, ...interaction.mismatches.flatMap(mismatchLines)]
    case 'not checked':
      return [`  --    ${title}: not checked, ${interaction.reason}`]
  }
}

/** An unknown field that has become a mismatch is not listed a second time. */
function unknownFieldLines(interaction: InteractionReport): string[] {
  const isExact: boolean =
    interaction.status === 'failed' && interaction.mismatches.some(({ problem }) => problem === UNKNOWN_FIELD)
  return isExact
    ? []
    : (interaction.unknownFields ?? []).map((field) => `        body ${shorten(field)}: ${UNKNOWN_FIELD}`)
}

function section(
  heading: string,
  { interactions, hint }: { interactions: InteractionReport[]; hint?: string },
): string[] {
  const lines: string[] = interactions.flatMap((each) => [...outcomeLines(each), ...unknownFieldLines(each)])
  return [heading, ...lines, ...(hint ? ['', hint] : [])]
}

/** The report as people read it. Text from a contract or a handler cannot add a line or drive the terminal. */
export function formatReport(report: Report, strict = false): string {
  const { pacts, documents = [], unreached } = report
  const sections: string[][] = [
    ...pacts.map((pact) => section(`What ${pact.consumer} expects of ${pact.provider} (${pact.file})`, pact)),
    ...documents.map((document) => section(`What ${document.title} promises (${document.file})`, document)),
  ]
  const unknown: number = interactionsOf(report).flatMap(({ unknownFields = [] }) => unknownFields).length
  const totals = [`${count(report, 'passed')} passed`, `${count(report, 'failed')} failed`]

  if (count(report, 'not checked') > 0) totals.push(`${count(report, 'not checked')} not checked`)
  if (unknown > 0) totals.push(`${unknown} unknown ${unknown === 1 ? 'field' : 'fields'}`)
  if (unreached.length > 0) {
    sections.push([
      'No interaction reached these handlers, so nothing checks them:',
      ...unreached.map((handler) => `  ${strict ? 'FAIL' : '--  '}  ${handler}`),
    ])
    totals.push(`${unreached.length} ${unreached.length === 1 ? 'handler' : 'handlers'} not reached`)
  }
  return [...sections, [totals.join(', ')]].map((lines) => lines.map(printable).join('\n')).join('\n\n')
}
