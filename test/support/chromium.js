import {existsSync} from 'node:fs'
import path from 'node:path'
import {chromium} from 'playwright-core'

export function launchChromium() {
  const candidates = process.env.PATH.split(path.delimiter).map((folder) =>
    path.join(folder, 'chromium'),
  )
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync)
  if (!executablePath) {
    throw new Error('No chromium on PATH: install it, or set CHROMIUM to a browser.')
  }
  return chromium.launch({executablePath, args: ['--disable-quic']})
}
