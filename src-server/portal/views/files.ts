import type { Attachment } from '#shared/attachments/attachment'
import { isImage } from '#shared/attachments/file-type'
import { FILES_PER_MESSAGE, PREVIEW_LIMIT, SIZE_LIMIT_MB } from '#shared/attachments/limits'
import { sizeText } from '#shared/attachments/size-text'
import { icon } from '../../pages/icons'
import { html } from '../../pages/markup'
import { linkTo, type Site } from '../../pages/site'
import { ticketPath } from '../destination'
import { KEPT_FILE } from '../form-files'
import type { Form } from '../forms'

function fileLink(site: Site, ticketId: string, file: Attachment) {
  const href = linkTo(site, `${ticketPath(ticketId)}/files/${file.id}`)
  const isPreviewed = isImage(file) && file.size <= PREVIEW_LIMIT
  return html`<li>
    <a href="${href}" title="${file.name}">
      ${isPreviewed && html`<img src="${href}" alt="" loading="lazy" />`}
      <span>${icon('attach')}<bdi>${file.name}</bdi>${sizeText(file.size, site.locale)}</span>
    </a>
  </li>`
}

export function messageFiles(site: Site, ticketId: string, files: readonly Attachment[]) {
  const links = files.map((file) => fileLink(site, ticketId, file))
  return (
    files.length > 0 &&
    html`<ul class="files" aria-label="${site.t('portal.files.label')}">
      ${links}
    </ul>`
  )
}

/** No page can fill a file field, so what a refused form had brought is offered beside it. */
function keptChoices({ files = [] }: Form) {
  const options = files.map(
    ({ id, name }) =>
      html`<label
        ><input type="checkbox" name="${KEPT_FILE}" value="${id}" checked /><bdi
          >${name}</bdi
        ></label
      >`,
  )
  return files.length > 0 && html`<div class="choices">${options}</div>`
}

/** Its form must be sent as multipart. The script adds dropping and pasting, where it may run. */
export function filesField({ t, root }: Site, form: Form) {
  return html`<div class="field">
    <label for="files">${t('portal.files.label')}</label>
    ${keptChoices(form)}
    <input
      type="file"
      id="files"
      name="files"
      multiple
      aria-describedby="files-hint"
      data-hint="${t('portal.files.dropHint')}"
      data-remove="${t('portal.files.remove')}"
      data-too-large="${t('portal.files.tooLarge', { limit: SIZE_LIMIT_MB })}"
      data-too-many="${t('portal.problems.too-many-attachments', { limit: FILES_PER_MESSAGE })}"
    />
    <p class="meta" id="files-hint">
      ${t('portal.files.hint', { most: FILES_PER_MESSAGE, limit: SIZE_LIMIT_MB })}
    </p>
    <script src="${root}/widget/portal.js" defer></script>
  </div>`
}
