import { find, onClick } from '../elements.ts'

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false

/** Calls `receive` with the files that are picked, pasted, or dropped anywhere on the page. */
export function onFiles(receive: (files: File[]) => void): void {
  const picker: HTMLInputElement = find('#picker', HTMLInputElement)
  onClick('#choose', () => picker.click())
  picker.addEventListener('change', () => {
    receive([...(picker.files ?? [])])
    // Without this, choosing the same file again would fire no event.
    picker.value = ''
  })

  addEventListener('paste', ({ clipboardData }) => receive([...(clipboardData?.files ?? [])]))

  // These events fire for every element that the pointer crosses. It has left the page when they balance.
  let depth = 0
  const setDepth = (value: number): void => {
    depth = Math.max(0, value)
    document.body.classList.toggle('dragging', depth > 0)
  }
  addEventListener('dragenter', (event) => setDepth(carriesFiles(event) ? depth + 1 : 0))
  addEventListener('dragleave', () => setDepth(depth - 1))
  addEventListener('dragover', (event) => {
    if (carriesFiles(event)) event.preventDefault()
  })
  addEventListener('drop', (event) => {
    if (!carriesFiles(event)) return
    event.preventDefault()
    setDepth(0)
    receive([...(event.dataTransfer?.files ?? [])])
  })
}
