// npm shows the README of a package away from the repository, so its links must be absolute.

const IMAGE = /\.(gif|jpe?g|png|svg|webp)$/i

/** Whether the link is a path, which leads somewhere only from the page's own folder. */
export const isRelative = (link: string): boolean => !/^([a-z]+:|#|\/\/)/i.test(link)

/** `OWNER/REPO`, from the https or ssh URL of a repository on GitHub. */
export function githubName(url: string): string | undefined {
  const host: string = String.raw`(?:(?:git\+)?https://github\.com/|ssh://git@github\.com/|git@github\.com:)`
  return new RegExp(String.raw`^${host}(\w[\w-]*/\.?[\w-][\w.-]*?)(?:\.git)?/?$`).exec(url)?.[1]
}

/** The address of `path` on the default branch. An image needs the file itself, and not GitHub's page for it. */
export function githubLink(name: string, path: string): string {
  return IMAGE.test(path)
    ? `https://raw.githubusercontent.com/${name}/HEAD/${path}`
    : `https://github.com/${name}/blob/HEAD/${path}`
}

/** The path that `link` leads to, if that is on the default branch of this repository. */
export function pathOfGithubLink(name: string, link: string): string | undefined {
  const [, repository, path] =
    /^https:\/\/github\.com\/([^/]+\/[^/]+)\/(?:blob|tree|raw)\/(?:HEAD|main)\/(.+)/.exec(link) ??
    /^https:\/\/raw\.githubusercontent\.com\/([^/]+\/[^/]+)\/(?:HEAD|main)\/(.+)/.exec(link) ??
    []
  return repository === name ? path : undefined
}
