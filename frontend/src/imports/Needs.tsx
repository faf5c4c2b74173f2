import { plainly } from "../api/errors";
import type { Schemas } from "../api/types";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { CrsField, type Stated, TextFields } from "./FileOptions";

interface Props {
  needs: Schemas["Need"][];
  options: Stated;
  onChange: (changes: Partial<Schemas["LayerOptions"]>) => void;
}

const CHOICES_SHOWN = 12;

/** What the file does not say about itself, each with the control that settles it. */
export function Needs({ needs, options, onChange }: Props) {
  const faults = needs.filter((need) => need.option === "file");
  const choose = (option: string, choice: string) => {
    const [name = "", field] = option.split(".");
    onChange(field ? { columns: { ...options.columns, [field]: choice } } : { [name]: choice });
  };
  return (
    <>
      {needs
        .filter((need) => need.option !== "file")
        .map(({ option, message, choices }) => (
          <Notice key={option} tone="warning">
            <p>{plainly(message)}</p>
            {option === "crs" && <CrsField options={options} onChange={onChange} />}
            {["decimal", "encoding"].includes(option) ? (
              <div className="columns">
                <TextFields options={options} onChange={onChange} />
              </div>
            ) : (
              choices.length > 0 &&
              choices.length <= CHOICES_SHOWN && (
                <div className="row wrap">
                  {choices.map((choice) => (
                    <Button key={choice} onClick={() => choose(option, choice)}>
                      Use {choice}
                    </Button>
                  ))}
                </div>
              )
            )}
          </Notice>
        ))}
      {faults.length > 0 && (
        <Notice tone="error">
          <ul className="bullets faults" tabIndex={0} aria-label="Errors in the file">
            {faults.map(({ message }, index) => (
              <li key={index}>{plainly(message)}</li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
