import { type ComponentProps, useState } from "react";

function localText(moment: string): string {
  const date = new Date(moment);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  initial: string | null | undefined;
  /** Receives an ISO time, or null while the field is incomplete. */
  onChange: (moment: string | null) => void;
}

/** A date and a time, in this computer's time zone. */
export function MomentInput({ initial, onChange, ...input }: Props) {
  const [text, setText] = useState(initial ? localText(initial) : "");
  return (
    <input
      {...input}
      type="datetime-local"
      min="2000-01-01T00:00"
      max="2999-12-31T00:00"
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        const isWhole = target.value && target.validity.valid;
        onChange(isWhole ? new Date(target.value).toISOString() : null);
      }}
    />
  );
}
