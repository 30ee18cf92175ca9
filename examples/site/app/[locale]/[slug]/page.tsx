import { notFound } from "next/navigation";
import { read } from "@/read";
import { alternatesOf } from "@/val.alternates";
import pages from "./page.locales";

type Props = { params: Promise<{ locale: string; slug: string }> };

export async function generateMetadata({ params }: Props) {
  const { locale, slug } = await params;
  const url = `/${locale}/${slug}`;
  return { title: read(pages, locale)[url]?.title, alternates: alternatesOf(url) };
}

export default async function Page({ params }: Props) {
  const { locale, slug } = await params;
  const page = read(pages, locale)[`/${locale}/${slug}`] ?? notFound();
  return (
    <main>
      <h1>{page.title}</h1>
      <p>{page.lead}</p>
    </main>
  );
}
