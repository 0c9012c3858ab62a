import { redirect } from 'next/navigation'
import { SHOPS } from '@/lib/shops'

export default function Home() {
  redirect(`/${SHOPS[0].id}`)
}
