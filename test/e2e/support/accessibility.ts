import AxeBuilder from '@axe-core/playwright'

export async function violationsOn(page) {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  // Electron cannot open the blank page that the other mode needs.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
    .analyze()
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
