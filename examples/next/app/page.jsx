export default function Home() {
  return <main className="page">Choose a page above.</main>
}
