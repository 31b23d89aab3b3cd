import { Api } from './api.ts'
import { find, onClick } from './elements.ts'
import { WRONG_TOKEN } from './request-error.ts'
import { onFiles } from './uploads/file-sources.ts'
import { Gallery } from './gallery/gallery.ts'
import { fitsInHeader, rememberedToken, rememberToken, takeTokenFromAddress, tokenInLink } from './token.ts'
import { UploadPanel } from './uploads/upload-panel.ts'
import { Viewer } from './gallery/viewer.ts'

/** Joins the page's parts to its HTML, and signs in if the address or the tab has a token. */
export function startPage(): void {
  const form: HTMLFormElement = find('#sign-in', HTMLFormElement)
  const field: HTMLInputElement = find('#token', HTMLInputElement)
  const signedInView: HTMLElement = find('#library', HTMLElement)

  const api = new Api(() => askForToken(WRONG_TOKEN))
  const gallery = new Gallery(api, (tile) => viewer.show(tile))
  const viewer = new Viewer(api, gallery)
  const uploads = new UploadPanel(api, (image) => gallery.addNewest(image))

  function showSignedIn(signedIn: boolean): void {
    form.hidden = signedIn
    signedInView.hidden = !signedIn
    find('#sign-out', HTMLElement).hidden = !signedIn
  }

  function askForToken(problem: string): void {
    rememberToken(undefined)
    for (const dialog of document.querySelectorAll('dialog')) dialog.close()
    showSignedIn(false)
    find('#sign-in-problem', HTMLElement).textContent = problem
    field.focus()
  }

  function signIn(token: string): void {
    if (!fitsInHeader(token)) return askForToken(WRONG_TOKEN)
    api.token = token
    rememberToken(token)
    form.reset()
    showSignedIn(true)
    gallery.restart()
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault()
    signIn((tokenInLink(field.value) ?? field.value).trim())
    if (!signedInView.hidden) find('#choose', HTMLElement).focus()
  })
  onClick('#sign-out', () => {
    rememberToken(undefined)
    location.reload()
  })
  // Opening a sign-in link in this tab changes only the hash. Reload, because the token may be another user's.
  addEventListener('hashchange', () => {
    if (tokenInLink(location.hash)) location.reload()
  })
  onFiles((files) => {
    if (!signedInView.hidden) uploads.add(files)
  })

  const token: string | undefined = takeTokenFromAddress() ?? rememberedToken()
  if (token) signIn(token)
  else askForToken('')
}
