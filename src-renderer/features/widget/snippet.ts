export function snippetFor(siteUrl: string): string {
  return `<div id="deskhand"></div>
<script src="${siteUrl}/script.js"
  data-deskhand-host="${siteUrl}"
  data-deskhand-target="#deskhand" defer></script>`
}
