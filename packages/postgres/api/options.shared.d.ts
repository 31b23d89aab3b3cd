/** How to migrate the databases. With neither `migrations` nor `migrate`, they have no tables. */
interface ServerOptions {
    /** A folder of SQL, run in natural order: flat files, or as Drizzle or Prisma lay them out. */
    migrations?: string | URL;
    /** In place of `migrations`: a shell command that gets `DATABASE_URL`, or a function of the URL. */
    migrate?: string | ((url: string) => unknown);
    /** The files, folders or globs that `migrate` depends on. Without them, it runs once in every run. */
    inputs?: string | string[];
}
interface PluginOptions extends ServerOptions {
    /** A variable, such as `'DATABASE_URL'`, that is set before each test file's imports. */
    env?: string;
    /** Keeps the database of a test that fails, and prints how to connect to it. */
    keepFailed?: boolean;
}
interface DatabaseOptions {
    /** Leaves the migrations out, for a test of the migrations themselves. */
    empty?: boolean;
}

export type { DatabaseOptions as D, PluginOptions as P, ServerOptions as S };
