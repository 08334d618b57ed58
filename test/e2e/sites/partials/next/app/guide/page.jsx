import Guide, {toc} from '../../content/guide.mdx'

export default function Page() {
  return (
    <main data-entries={JSON.stringify(toc)}>
      <Guide />
    </main>
  )
}
