import path from 'node:path'
import {expect} from 'vitest'

/** Compare a text with a stored file. A missing file fails: no ordinary run writes one. */
export async function expectFile(text, file) {
  const advice = `${path.relative('', file)} is missing or differs. If the new text is right, \`npm run test:update\` writes it`
  await expect(text, advice).toMatchFileSnapshot(file)
}
