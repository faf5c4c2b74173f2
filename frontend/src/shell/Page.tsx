import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";

interface Props {
  title: string;
  intro?: string;
  actions?: ReactNode;
  width?: "narrow" | "full";
  children: ReactNode;
}

export function Page({ title, intro, actions, width, children }: Props) {
  return (
    <div className={`page stack loose ${width ?? ""}`}>
      <Title>{title}</Title>
      <div className="row wrap spread">
        <div className="stack tight">
          <h1>{title}</h1>
          {intro && <p className="soft">{intro}</p>}
        </div>
        <div className="row wrap">{actions}</div>
      </div>
      {children}
    </div>
  );
}

export function Title({ children }: { children: string }) {
  return <title>{`${children} · Clearway`}</title>;
}

export function BackLink({ href, children }: { href: string; children: string }) {
  return (
    <Link className="back" href={href}>
      <ChevronLeft aria-hidden />
      <span className="clip">{children}</span>
    </Link>
  );
}
