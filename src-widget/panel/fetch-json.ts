/** For the server's public files, which take no credentials. */
export async function fetchJson(url: string, signal?: AbortSignal): Promise<unknown> {
  const response = await fetch(url, { credentials: 'omit', signal })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}
