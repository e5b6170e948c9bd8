import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { temporaryDirectory } from '../support/database'

const MEGABYTES = 64
const OWN_MOUNTS = ['--user', '--map-root-user', '--mount']

/** Linux lets any user mount a file system in a namespace of their own, unless that is turned off. */
export const canMount =
  spawnSync('unshare', [...OWN_MOUNTS, 'mount', '-t', 'tmpfs', 'disk', '/mnt']).status === 0

/** A real file system, which programs that are started `within` it find at `directory`. */
export async function smallDisk() {
  const directory = temporaryDirectory()
  const script = `mount -t tmpfs -o size=${MEGABYTES}m disk "$0" && echo && exec cat`
  const holder = spawn('unshare', [...OWN_MOUNTS, 'sh', '-c', script, directory])
  onTestFinished(() => void holder.kill())
  await once(holder.stdout, 'data')
  const fromOutside = join(`/proc/${holder.pid}/root`, directory)
  const ballast = join(fromOutside, 'ballast')

  return {
    directory,
    fromOutside,
    within: ['nsenter', `--target=${holder.pid}`, '--user', '--mount', '--preserve-credentials'],
    fill: () =>
      expect(() => writeFileSync(ballast, Buffer.alloc((MEGABYTES + 1) * 2 ** 20))).toThrow(
        'ENOSPC',
      ),
    free: () => rmSync(ballast),
  }
}
