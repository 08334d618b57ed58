'use client'

import {useEffect} from 'react'
import {scrollSpy} from 'rehype-toc-kit/client'

export function ScrollSpy() {
  useEffect(() => scrollSpy(), [])
  return null
}
