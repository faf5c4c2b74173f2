import { useState } from "react";
import type { Summary, Timeline } from "../api/types";
import { formatCount, formatPeople, nameOf } from "../format/quantities";
import { PAGE_SIZE, Pager } from "../ui/Table";

interface Props {
  shelters: Summary["shelters"];
  timeline: Timeline;
  frame: number;
  onSelect: (id: string) => void;
}

export function ShelterFill({ shelters, timeline, frame, onSelect }: Props) {
  const [offset, setOffset] = useState(0);
  const ranked = shelters.toSorted((a, b) => b.people - a.people);
  return (
    <section>
      <p className="soft small">
        Solid bars follow the time slider. Faint ones are the final count.
      </p>
      <ul className="plain-list divided">
        {ranked.slice(offset, offset + PAGE_SIZE).map((shelter) => {
          const now = timeline.shelter_people[shelter.id]?.[frame] ?? 0;
          const width = (people: number) =>
            `${(100 * people) / (shelter.capacity || shelter.people || 1)}%`;
          return (
            <li key={shelter.id} className="stack tight">
              <div className="row spread">
                <button className="link-button" onClick={() => onSelect(shelter.id)}>
                  {nameOf(shelter)}
                </button>
                {shelter.kind === "exit" && <span className="badge">Exit</span>}
                {shelter.people > 0 && shelter.people === shelter.capacity && (
                  <span className="badge warning">Fills up</span>
                )}
              </div>
              <div className="bar shelter">
                <i style={{ width: width(shelter.people), opacity: 0.3 }} />
                <i style={{ width: width(now) }} />
              </div>
              <p className="soft small">
                {formatPeople(now)} now, {formatCount(shelter.people)} in the end
                {shelter.capacity !== null && `, room for ${formatCount(shelter.capacity)}`}
              </p>
            </li>
          );
        })}
      </ul>
      <Pager offset={offset} total={shelters.length} onChange={setOffset} />
    </section>
  );
}
