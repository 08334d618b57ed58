import {statSync} from 'node:fs'
import path from 'node:path'

export const htmlName = /\.(x?html?|shtml)$/i
export const xhtmlName = /\.xhtml$/i

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

export function toPosix(file: string): string {
  return file.replaceAll(path.sep, '/')
}

export function toUrlPath(file: string): string {
  const wellFormed = toPosix(file).replace(/\p{Surrogate}/gu, '\uFFFD')
  return wellFormed.split('/').map(encodeURIComponent).join('/')
}

/** It never throws: a link can name a path that no file can have. */
export function kindOf(file: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(file)
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined
  } catch {
    return undefined
  }
}
