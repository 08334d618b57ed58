import {createRoot} from 'react-dom/client'
import Guide, {toc} from '../content/guide.mdx'

createRoot(document.querySelector('#root')).render(
  <main data-entries={JSON.stringify(toc)}>
    <Guide />
  </main>,
)
