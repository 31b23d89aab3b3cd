const [form, input, status, list] = ['form', 'input', 'p', 'ul'].map((tag) => document.querySelector(tag))

function addToList(name) {
  const item = document.createElement('li')
  item.textContent = name
  list.append(item)
}

async function upload(file) {
  const response = await fetch('/files', { method: 'POST', body: file })
  if (response.status === 413) return `${file.name} is too large`
  if (!response.ok) return `${file.name} was not uploaded`
  addToList(file.name)
  return `Uploaded ${file.name}`
}

form.addEventListener('submit', (event) => {
  event.preventDefault()
  const [file] = input.files
  upload(file).then(
    (message) => (status.textContent = message),
    () => (status.textContent = `${file.name} was not uploaded`),
  )
})
