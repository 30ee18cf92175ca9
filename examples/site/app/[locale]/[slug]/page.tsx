import { notFound } from "next/navigation";
import { read } from "@/read";
import pages from "./page.locales";

export default async function Page({
  params,
}: {
  params: Promise<{ locale: string; slug: string }>;
}) {
  const { locale, slug } = await params;
  const page = read(pages, locale)[`/${locale}/${slug}`] ?? notFound();
  return (
    <main>
      <h1>{page.title}</h1>
      <p>{page.lead}</p>
    </main>
  );
}
