import { CircleCheck, Info, OctagonAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { messagesOf } from "../api/errors";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: OctagonAlert };
export type Tone = keyof typeof ICONS;

export function Notice({ tone = "info", children }: { tone?: Tone; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`}>
      <Icon role="img" aria-label={tone} aria-hidden={false} />
      <div className="stack tight grow">{children}</div>
    </div>
  );
}

/** Everything that a failed request has to say. Nothing when there is no error. */
export function ErrorNotice({ error, children }: { error: unknown; children?: ReactNode }) {
  if (!error) return null;
  return (
    <div role="alert">
      <Notice tone="error">
        {messagesOf(error).map((message, index) => (
          <p key={index}>{message}</p>
        ))}
        {children}
      </Notice>
    </div>
  );
}
