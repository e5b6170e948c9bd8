/**
 * The renderer's Content-Security-Policy. It runs its own bundle and nothing else, and can reach
 * nothing but the bridge, so even injected markup could neither run nor call home.
 */
export function contentPolicy(bridgeOrigin = "'none'"): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' data:",
    `connect-src ${bridgeOrigin}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
}
