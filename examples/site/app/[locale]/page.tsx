import authorsLocales from "@/content/authors.locales";
import labelsLocales from "@/content/labels.locales";
import postsLocales from "@/content/posts.locales";
import { read } from "@/read";
import { alternatesOf } from "@/val.alternates";

type Props = { params: Promise<{ locale: string }> };

export async function generateMetadata({ params }: Props) {
  return { alternates: alternatesOf(`/${(await params).locale}`) };
}

export default async function Home({ params }: Props) {
  const { locale } = await params;
  const authors = read(authorsLocales, locale);
  return (
    <main>
      <h1>{read(labelsLocales, locale).greeting.replace("{name}", "Kim")}</h1>
      {Object.entries(read(postsLocales, locale)).map(([key, post]) => (
        <article key={key}>
          <h2>{post.title}</h2>
          <p>
            {authors[post.author].name}: {authors[post.author].bio}
          </p>
        </article>
      ))}
    </main>
  );
}
