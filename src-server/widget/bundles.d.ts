/** Made from src-widget by the plugin in widget.config.ts. */
declare module 'virtual:widget' {
  const widget: {
    /** With the name `BELLS` where the bell's words belong. */
    readonly loader: string
    /** What the loader fetches on the first open, and the sample page's styles, by file name. */
    readonly assets: Readonly<Record<string, string>>
    /** A hash of the assets, which the loader puts in their addresses. */
    readonly version: string
  }
  export default widget
}
