import { optionsOf, type Options } from './options'
import { createWidget } from './widget'

/** A deferred script runs before the page's later ones, which may want to hear that it is ready. */
function whenPageHasRun(script: HTMLOrSVGScriptElement | null): Promise<unknown> {
  const isDeferred = script instanceof HTMLScriptElement && script.defer && !script.async
  const { readyState } = document
  if (readyState === 'complete' || (readyState === 'interactive' && !isDeferred)) {
    return Promise.resolve()
  }
  return new Promise((resolve) => {
    for (const name of ['DOMContentLoaded', 'load']) addEventListener(name, resolve)
  })
}

function install(script: HTMLOrSVGScriptElement | null): void {
  const widget = createWidget(optionsOf(script))
  Object.assign(window, {
    DeskhandWidget: widget.api,
    IdeabugWidget: widget.api,
    // Called with `new`, which an arrow function cannot be.
    IdeabugNotifications: function (options?: Options) {
      widget.api.configure(options)
      return widget.api
    },
  })
  void whenPageHasRun(script).then(() => {
    document.dispatchEvent(new Event('ideabug:ready'))
    widget.start()
  })
}

// Not `in`, which is also true of an element with this id.
if (!Object.hasOwn(window, 'DeskhandWidget')) install(document.currentScript)
