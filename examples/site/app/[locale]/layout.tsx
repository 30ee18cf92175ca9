import menus from "@/content/menu.locales";
import { read } from "@/read";

interface Props {
  children: React.ReactNode;
  params: Promise<{ locale: string }>;
}

export default async function Layout({ children, params }: Props) {
  const { locale } = await params;
  return (
    <html lang={locale.replace("_", "-")}>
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
