export function TocList({entries}) {
  return (
    <ul>
      {entries.map(({id, href, value, children}) => (
        <li key={id}>
          <a href={href}>{value}</a>
          {children.length > 0 && <TocList entries={children} />}
        </li>
      ))}
    </ul>
  )
}
