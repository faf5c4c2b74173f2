import { Field } from "../ui/Field";
import { MIN_PASSWORD_LENGTH } from "./session";

interface Props {
  label: string;
  value: string;
  onChange: (password: string) => void;
  optional?: boolean;
}

export function NewPassword({ label, value, onChange, optional }: Props) {
  const hint = `At least ${MIN_PASSWORD_LENGTH} characters.${optional ? " Leave it empty to keep the present one." : ""}`;
  return (
    <Field label={label} hint={hint}>
      <input
        type="password"
        autoComplete="new-password"
        required={!optional}
        minLength={MIN_PASSWORD_LENGTH}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </Field>
  );
}
