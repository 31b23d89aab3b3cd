import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { formatMessage, LineWriter, stopSignal, UsageError } from '@testlevels/runtime'
import { accept, type Comparison, compareWithAccepted } from '../accepted/comparison.ts'
import { render } from '../survey/report/render.ts'
import { type Report, reportOf } from '../survey/report/report.ts'
import { toSvg } from '../survey/report/svg.ts'
import { counted } from '../survey/report/wording.ts'
import type { Survey } from '../survey/results.ts'
import { takeSurvey } from '../survey/take-survey.ts'
import type { SurveyRequest } from './parse-arguments.ts'

export async function survey(request: SurveyRequest, dist: string): Promise<number> {
  const result: Survey = await withProgress(request.vitestArgs, dist)
  const comparisons: Comparison[] = compareWithAccepted(result)
  if (request.accept) comparisons.forEach(accept)
  const report: Report = reportOf(result, comparisons, request)

  const output = new LineWriter(process.stdout)
  const { isTTY, columns } = process.stdout
  output.log(
    render(request.format, result, report, {
      columns: columns || 80,
      colour: isTTY && process.stdout.hasColors(),
    }),
  )
  if (request.format === 'json') {
    const notes: string[] = [...report.unseen.map((text) => `Not seen: ${text}`), ...report.accepted]
    console.error(formatMessage('test-levels', [report.headline, ...notes].join('\n')))
  }
  await output.finish().catch((error: Error) => Promise.reject(new UsageError(error.message)))
  if (request.svg !== undefined) saveSvg(request.svg, toSvg(report))
  return 0
}

/** vitest's own output would bury the report, so it is shown only to someone who asks for a reporter. */
async function withProgress(vitestArgs: string[], dist: string): Promise<Survey> {
  const showsVitest: boolean = vitestArgs.some((arg) => arg.startsWith('--reporter'))
  const status = (text: string): void => {
    if (process.stderr.isTTY && !showsVitest) process.stderr.write(`\r\u001B[K${text}`)
  }
  status('Starting vitest')
  try {
    return await takeSurvey(vitestArgs, {
      dist,
      signal: stopSignal(),
      onProgress: (files) => status(`Running your tests: ${counted(files, 'file')} done`),
      onOutput: (text) => showsVitest && process.stderr.write(text),
    })
  } finally {
    status('')
  }
}

function saveSvg(file: string, svg: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, svg)
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${(error as Error).message}`, { cause: error })
  }
}
