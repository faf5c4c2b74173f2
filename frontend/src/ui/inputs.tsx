import { type ComponentProps, useState } from "react";
import { type NumberRules, parseNumber } from "../format/parse";

type InputProps = Omit<ComponentProps<"input">, "value" | "onChange" | "min" | "max">;

interface TextProps extends InputProps {
  value: string;
  onCommit: (text: string) => void;
  /** What is wrong with the text, if anything. */
  check?: (text: string) => string | null;
}

/** Commits on Enter or on leaving, so that an edit is one undo step. Escape reverts. */
export function TextInput({ value, onCommit, check, ...rest }: TextProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const problem = typed === null ? null : (check?.(typed) ?? null);
  const commit = () => {
    if (typed === null || problem) return;
    if (typed !== value) onCommit(typed);
    setTyped(null);
  };
  return (
    <>
      <input
        maxLength={500}
        autoComplete="off"
        {...rest}
        ref={(input) => input?.setCustomValidity(problem ?? "")}
        value={typed ?? value}
        aria-invalid={problem !== null}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === "Enter") commit();
          if (event.key === "Escape") setTyped(null);
        }}
      />
      {problem && (
        <p role="alert" className="danger-text small">
          {problem}
        </p>
      )}
    </>
  );
}

interface NumberProps extends Omit<InputProps, "required">, NumberRules {
  value: number | null | undefined;
  /** Stored units per shown unit: 60 shows seconds as minutes. */
  scale?: number;
}

function NumberText({
  value,
  scale = 1,
  min,
  max,
  whole,
  required,
  onCommit,
  ...rest
}: NumberProps & { onCommit: (value: number | null) => void }) {
  const parse = (text: string) => parseNumber(text, { min, max, whole, required });
  return (
    <TextInput
      inputMode={whole ? "numeric" : "decimal"}
      required={required}
      {...rest}
      value={value == null ? "" : String(Number((value / scale).toFixed(2)))}
      check={(text) => parse(text).problem}
      onCommit={(text) => {
        const number = parse(text).value;
        onCommit(number === null ? null : Number((number * scale).toPrecision(12)));
      }}
    />
  );
}

export const OptionalNumber = NumberText;

export function RequiredNumber({
  onCommit,
  ...rest
}: NumberProps & { onCommit: (value: number) => void }) {
  return <NumberText {...rest} required onCommit={(value) => value !== null && onCommit(value)} />;
}

interface SelectProps<T> extends Omit<ComponentProps<"select">, "value" | "onChange"> {
  value: T;
  /** Value to label. */
  options: Record<T & string, string>;
  onChange: (value: T) => void;
}

export function Select<T extends string>({ options, onChange, ...rest }: SelectProps<T>) {
  return (
    <select {...rest} onChange={(event) => onChange(event.target.value as T)}>
      {Object.entries<string>(options).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
