/**
 * What both services share. A service's command line is wired like this:
 *
 * @example
 * const program = createProgram({ name: 'notes-service', description, version, examples })
 * addServerOptions(addStorageOptions(program.command('serve'), '.data/notes'), 3000).action(
 *   async ({ host, port, databaseUrl, dataDir }: ServerOptions & StorageOptions) => {
 *     const stop = stopSignal()
 *     const configured = readSecret('NOTES_TOKEN', process.env.NOTES_TOKEN)
 *     const database = await openDatabase({ url: databaseUrl, dataDir, migrations })
 *     try {
 *       const token = configured ?? (await keepSecret('NOTES_TOKEN', join(dataDir, 'notes-token')))
 *       const app = await createApp({ title: 'notes', version, ready, toProblem })
 *       app.get('/notes', {
 *         onRequest: requireToken(token, 'This route needs the token.'),
 *         schema: { querystring: pageQuery, response: { 200: pageOf(note), ...problems(400, 401, 422, 503) } },
 *       }, listNotes)
 *       await serve(app, { host, port, stop })
 *     } finally {
 *       await database.close()
 *     }
 *   },
 * )
 * await runCommandLine(program)
 */
export { type App, type AppOptions, createApp, type HttpLimits } from './app.ts'
export { bearerToken, requireToken, secretMatcher } from './bearer.ts'
export { causesOf } from './causes.ts'
export { createProgram, runCommandLine } from './command-line.ts'
export {
  addServerOptions,
  addStorageOptions,
  parseHttpUrl,
  type ServerOptions,
  setting,
  type StorageOptions,
} from './options.ts'
export { decodeCursor, encodeCursor, pageOf, pageQuery } from './paging.ts'
export { type FieldError, Problem, problems } from './problem.ts'
export { publicPath } from './public-path.ts'
export { findSecret, keepSecret, readSecret } from './secret.ts'
export { serve } from './serve.ts'
