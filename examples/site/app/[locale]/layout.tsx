import menus from "@/content/menu.locales";
import { prefixOf, read } from "@/read";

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
    <html lang={locale}>
      <body>
        <nav>
          {read(menus, locale).map(({ label, href }) => (
            <a key={href} href={href}>
              {label}{" "}
            </a>
          ))}
        </nav>
        {children}
      </body>
    </html>
  );
}
