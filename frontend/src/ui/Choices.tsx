import { useId } from "react";

interface Props<T extends string, Option> {
  legend: string;
  value: T | undefined;
  options: Record<T, Option>;
  onChange: (value: T) => void;
}

/** A few short alternatives side by side. */
export function Segments<T extends string>({ legend, value, options, onChange }: Props<T, string>) {
  const name = useId();
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className="segments">
        {(Object.keys(options) as T[]).map((key) => (
          <label key={key}>
            <input
              type="radio"
              name={name}
              checked={key === value}
              onChange={() => onChange(key)}
            />
            {options[key]}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** Alternatives that each need a line of explanation. */
export function Choices<T extends string>({
  legend,
  value,
  options,
  onChange,
}: Props<T, { label: string; hint: string }>) {
  const name = useId();
  return (
    <fieldset className="stack tight">
      <legend>{legend}</legend>
      {(Object.keys(options) as T[]).map((key) => (
        <label key={key} className="choice">
          <input type="radio" name={name} checked={key === value} onChange={() => onChange(key)} />
          <span>
            <strong>{options[key].label}</strong>
            <br />
            <span className="soft small">{options[key].hint}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
