import { X } from "lucide-react";
import { messagesOf } from "../api/errors";
import { IconButton } from "./Button";
import { Notice, type Tone } from "./Notice";
import { Store, useStore } from "./store";

const SHOWN_MS = 6000;
const current = new Store<{ text: string; tone: Tone } | null>(null);

/** A passing message. Errors stay until they are dismissed. */
export function toast(text: string, tone: Tone = "success"): void {
  const message = { text, tone };
  current.set(message);
  if (tone !== "error") setTimeout(() => current.get() === message && current.set(null), SHOWN_MS);
}

export function toastError(error: unknown): void {
  toast(messagesOf(error).join(" "), "error");
}

export function Toasts() {
  const message = useStore(current);
  return (
    <div className="toasts" role="status">
      {message && (
        <Notice tone={message.tone}>
          <div className="row spread">
            {message.text}
            {message.tone === "error" && (
              <IconButton icon={X} label="Dismiss" onClick={() => current.set(null)} />
            )}
          </div>
        </Notice>
      )}
    </div>
  );
}
