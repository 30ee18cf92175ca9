import menus from "@/content/menu.locales";
import { prefixOf, read } from "@/read";
import { allVersions, LOCALES } from "@/val.alternates";
import { Switcher } from "./switcher";

interface Props {
  children: React.ReactNode;
  params: Promise<{ locale: string }>;
}

export function generateStaticParams() {
  return Object.keys(menus).map((name) => ({ locale: prefixOf(name) }));
}

export default async function Layout({ children, params }: Props) {
  const { locale } = await params;
  return (
    <html lang={locale} dir={LOCALES.find(({ segment }) => segment === locale)?.dir}>
      <body>
        <nav>
          {read(menus, locale).map(({ label, href }) => (
            <a key={href} href={href}>
              {label}{" "}
            </a>
          ))}
        </nav>
        <Switcher pages={allVersions()} />
        {children}
      </body>
    </html>
  );
}
