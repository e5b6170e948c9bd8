import type { Loader, Panel, PanelModule } from '../contract'

/** The panel, which is downloaded when it is first asked for. */
export function lazyPanel(loader: Loader) {
  let loaded: Panel | undefined
  let loading: Promise<Panel> | undefined
  let failures = 0

  // A browser remembers that an import has failed, so each further try needs another address.
  const download = () =>
    import(/* @vite-ignore */ `${loader.assetUrl('panel.js')}&try=${failures}`).then(
      ({ createPanel }: PanelModule) => (loaded = createPanel(loader)),
      (error: unknown) => {
        failures++
        loading = undefined
        throw error
      },
    )

  return { ifLoaded: () => loaded, load: () => (loading ??= download()) }
}
