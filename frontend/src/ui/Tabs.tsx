import { Link } from "wouter";

interface Props {
  label: string;
  current: string;
  tabs: { key: string; label: string; href: string; count?: number }[];
}

/** Tabs are links, so that each has a URL. */
export function Tabs({ label, current, tabs }: Props) {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map((tab) => (
        <Link key={tab.key} href={tab.href} aria-current={tab.key === current ? "page" : undefined}>
          {tab.label} {!!tab.count && <span className="count">{tab.count}</span>}
        </Link>
      ))}
    </nav>
  );
}
