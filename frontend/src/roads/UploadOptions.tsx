import { useState } from "react";
import { CrsField, TextFields } from "../imports/FileOptions";
import { Check, Field } from "../ui/Field";
import { Select, TextInput } from "../ui/inputs";
import { AreaPicker } from "./AreaPicker";
import type { RoadSource } from "./source";

const COLUMNS = {
  name: "Street name",
  class: "Road class",
  lanes: "Lanes",
  speed: "Speed limit",
  oneway: "One-way",
};

interface Props {
  options: RoadSource["options"];
  onChange: (changes: RoadSource["options"]) => void;
}

export function DrivingSide({ options, onChange }: Props) {
  return (
    <Field label="Traffic drives on the">
      <Select<"" | "left" | "right">
        value={options.driving_side ?? ""}
        options={{ "": "Usual side for the country", left: "Left", right: "Right" }}
        onChange={(side) => onChange({ driving_side: side || null })}
      />
    </Field>
  );
}

export function UploadOptions({ options, onChange }: Props) {
  const [clipping, setClipping] = useState(!!options.area);
  const mapColumn = (field: string, header: string) => {
    const entries = Object.entries({ ...options.columns, [field]: header });
    onChange({ columns: Object.fromEntries(entries.filter(([, stated]) => stated)) });
  };
  return (
    <div className="stack">
      <DrivingSide options={options} onChange={onChange} />
      <Check
        checked={clipping}
        onChange={(checked) => {
          setClipping(checked);
          onChange({ area: null });
        }}
      >
        Keep only the roads in an area
      </Check>
      {clipping && (
        <AreaPicker area={options.area ?? null} onChange={(area) => onChange({ area })} />
      )}
      <h2>For centreline layers and GMNS tables</h2>
      <div className="columns">
        <CrsField options={options} onChange={onChange} />
        <Field label="Layer">
          <TextInput
            placeholder="Detect"
            value={options.layer ?? ""}
            onCommit={(layer) => onChange({ layer: layer || null })}
          />
        </Field>
        <Field label="Speeds are in">
          <Select<"" | "kmh" | "mph">
            value={options.speed_unit ?? ""}
            options={{ "": "Detect", kmh: "km/h", mph: "mph" }}
            onChange={(unit) => onChange({ speed_unit: unit || null })}
          />
        </Field>
        {Object.entries(COLUMNS).map(([field, label]) => (
          <Field key={field} label={`${label} column`}>
            <TextInput
              placeholder="Detect"
              value={options.columns?.[field] ?? ""}
              onCommit={(header) => mapColumn(field, header)}
            />
          </Field>
        ))}
        <TextFields options={options} onChange={onChange} />
      </div>
    </div>
  );
}
