import { useQuery } from "@tanstack/react-query";
import { useSession } from "../accounts/session";
import { api } from "../api/client";
import { FileWell } from "../imports/FileWell";
import { Field } from "../ui/Field";
import { Select } from "../ui/inputs";
import { Notice } from "../ui/Notice";
import { Loaded } from "../ui/states";
import { AreaPicker } from "./AreaPicker";
import type { RoadSource } from "./source";
import { DrivingSide, UploadOptions } from "./UploadOptions";

export const ROAD_SOURCES = {
  upload: "Upload roads",
  download: "Download an area",
  stored: "Stored roads",
};

interface Props {
  source: RoadSource;
  onChange: (source: RoadSource) => void;
}

function Stored({ source, onChange }: Props) {
  const networks = useQuery({
    queryKey: ["networks", "all"],
    queryFn: () => api("get", "/networks", { query: { limit: 1000 } }),
  });
  return (
    <Loaded query={networks}>
      {({ items }) =>
        items.length ? (
          <Field label="Roads to use">
            <Select<string>
              required
              value={source.storedId ?? ""}
              options={{
                "": "Choose…",
                ...Object.fromEntries(items.map(({ id, name }) => [id, name])),
              }}
              onChange={(storedId) => onChange({ ...source, storedId })}
            />
          </Field>
        ) : (
          <Notice>No roads are stored yet. Upload or download some first.</Notice>
        )
      }
    </Loaded>
  );
}

export function RoadSourceFields({ source, onChange }: Props) {
  const { road_download } = useSession().settings;
  const { options } = source;
  const change = (changes: RoadSource["options"]) =>
    onChange({ ...source, options: { ...options, ...changes } });
  if (source.from === "stored") return <Stored source={source} onChange={onChange} />;
  if (source.from === "upload") {
    return (
      <>
        <FileWell file={source.file} onFile={(file) => onChange({ ...source, file })}>
          OpenStreetMap (XML, PBF or Overpass JSON), SUMO, GraphML, GMNS, or your own street
          centrelines.
        </FileWell>
        <details>
          <summary>Road options</summary>
          <UploadOptions options={options} onChange={change} />
        </details>
      </>
    );
  }
  return road_download ? (
    <>
      <AreaPicker area={options.area ?? null} onChange={(area) => change({ area })} />
      <DrivingSide options={options} onChange={change} />
    </>
  ) : (
    <Notice>
      <strong>Downloading is off, so Clearway makes no request to the internet.</strong>
      <p>
        To turn it on, start Clearway with <code>CLEARWAY_OVERPASS_URL</code> set to an
        OpenStreetMap Overpass server. Or upload a file of roads.
      </p>
    </Notice>
  );
}
