import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { latinCodePage } from '../../src-server/transfer/reading/latin-code-page'

test.each([
  ['windows-1252', 'Jürgen Müller'],
  ['windows-1252', 'São Paulo, Peña, Søren, Þórður'],
  ['windows-1252', '¿Qué pasa? It’s 5 m³ for £20 – don´t wait…'],
  ['windows-1252', 'Œuvre à côté, nº 7, 8 µm, Acme® at 12 °C'],
  ['windows-1250', 'Błąd płatności'],
  ['windows-1250', 'Přihlášení: Dvořák'],
  ['windows-1250', 'Előfizetés lejárt, működik'],
  ['windows-1250', 'Şedinţă în Bucureşti'],
  ['iso-8859-2', 'Błąd płatności, proszę o pomoc'],
  ['windows-1254', 'Ödeme başarısız, Çağrı'],
  ['windows-1257', 'Bērziņš nevar pieslēgties, paziņojums, kļūda'],
  ['macintosh', 'Jürgen Müller, café'],
  ['cp850', 'Jürgen Müller, Größe'],
])('%s is read back as it was written: %s', (encoding, text) => {
  const bytes = iconv.encode(text, encoding)

  expect(iconv.decode(bytes, latinCodePage(bytes))).toBe(text)
})
